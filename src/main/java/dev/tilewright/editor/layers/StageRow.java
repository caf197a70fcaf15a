package dev.tilewright.editor.layers;

import com.formdev.flatlaf.FlatClientProperties;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Parcel;
import dev.tilewright.layers.Recipe;
import dev.tilewright.layers.Role;
import dev.tilewright.layers.Stage;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JPanel;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;

/** One generator in the tree: whether it is shown, its name and role, and its regions. */
final class StageRow extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int INDENT = 12;

    /** All that a row says, so that rows are built again only when that changes. */
    record Facts(Stage stage, int depth, boolean shown, boolean chosen, String regions) {
        static Facts of(Stage stage, Recipe recipe, Optional<LayeredMap> layers, boolean chosen) {
            int depth = 0;
            for (Stage at = stage;
                    at.parent().isPresent();
                    at = recipe.stage(at.parent().get())) {
                depth++;
            }
            return new Facts(
                    stage,
                    depth,
                    layers.filter(all -> !all.shown(stage.role()).contains(stage))
                            .isEmpty(),
                    chosen,
                    layers.map(all -> regions(all.sheet(stage.sheet()).parcelsOf(stage.name())))
                            .orElse("the whole map"));
        }

        private static String regions(List<Parcel> parcels) {
            long fallbacks = parcels.stream().filter(Parcel::fellBack).count();
            return Sentences.count(parcels.size(), "region")
                    + (fallbacks == 0 ? "" : ", " + Sentences.count(fallbacks, "fallback"));
        }
    }

    StageRow(Facts facts, StageCommands commands) {
        super(new MigLayout(
                "insets 3 4 3 6, gap 0 0", "[]" + (4 + INDENT * Math.min(6, facts.depth())) + "[0:0, grow, fill]"));
        Stage stage = facts.stage();
        String id = "layer." + stage.name();
        Widgets.named(this, id, stage.name());
        JButton eye = Widgets.iconButton(
                id + ".eye",
                facts.shown() ? "Hide" : "Show",
                facts.shown() ? "shown" : "hidden",
                () -> commands.show(stage, !facts.shown()));
        if (facts.chosen() && stage.role() == Role.PLAN) {
            eye.setEnabled(false);
            eye.setToolTipText("A plan shows while it is in hand");
        }
        add(eye, "spany 2");
        JButton name = Widgets.flatButton(id + ".choose", "Paint on this layer", () -> commands.choose(stage));
        name.setText(stage.name());
        name.setHorizontalAlignment(SwingConstants.LEADING);
        name.setContentAreaFilled(false);
        name.putClientProperty(
                FlatClientProperties.STYLE,
                "toolbar.margin: 0,0,0,0; toolbar.spacingInsets: 0,0,0,0"
                        + (stage.role() == Role.PLAN ? "; font: bold" : ""));
        add(name, "wmin 0, wrap");
        String role = Sentences.of(stage.role()) + (stage.scale() > 1 ? " ×" + stage.scale() : "");
        add(
                Widgets.named(Widgets.quietLabel(role + " · " + facts.regions()), id + ".regions", facts.regions()),
                "wmin 0");
        putClientProperty(FlatClientProperties.STYLE, facts.chosen() ? "background: $Tilewright.chosenRow" : null);
        addMouseListener(new MouseAdapter() {
            @Override
            public void mousePressed(MouseEvent event) {
                commands.choose(stage);
            }
        });
    }
}
