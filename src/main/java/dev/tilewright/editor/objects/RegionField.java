package dev.tilewright.editor.objects;

import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.panels.TilePicker;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.rules.Zone;
import java.util.List;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** Chooses the part of the map that a kind keeps to. */
final class RegionField {
    private static final String ANYWHERE = "The whole map";
    private static final String SELECTION = "The selection";
    private static final String KEPT = "The area chosen before";
    private static final String PAINTED = "Where I painted…";

    final JPanel panel = new JPanel(new MigLayout("insets 0, wrap, hidemode 3", "[grow, fill]"));

    private final Workbench bench;
    private final Optional<Zone> given;
    private final JComboBox<String> way = Widgets.named(new JComboBox<>(), "kind.region", "Region");
    private final TilePicker paint;

    RegionField(Workbench bench, Optional<Zone> given) {
        this.bench = bench;
        this.given = given;
        Tileset tileset = bench.map.tileset();
        String name = given.orElse(null) instanceof Zone.Painted painted
                ? painted.name()
                : tileset.tree().name(bench.brush.node.get());
        paint = new TilePicker(tileset, "kind.painted", List.of(name), "", false);
        JPanel paintRow = KindForm.unfolding(paint);
        way.addItem(ANYWHERE);
        way.addItem(PAINTED);
        if (bench.hasSelection.get()) {
            way.addItem(SELECTION);
        }
        way.addActionListener(event -> {
            paintRow.setVisible(PAINTED.equals(way.getSelectedItem()));
            KindForm.repack(panel);
        });

        if (given.orElse(null) instanceof Zone.Painted) {
            way.setSelectedItem(PAINTED);
        } else if (given.isPresent()) {
            way.addItem(KEPT);
            way.setSelectedItem(KEPT);
        } else {
            way.setSelectedItem(ANYWHERE);
        }
        panel.add(KindForm.browsing(way));
        panel.add(paintRow);
        if (!bench.hasSelection.get()) {
            panel.add(Widgets.quietLabel("For an area of any shape, select it first."));
        }
    }

    Optional<Zone> region() {
        return switch (String.valueOf(way.getSelectedItem())) {
            case SELECTION -> Optional.of(Zone.Drawn.of(bench.map.topology(), bench.selection.get()));
            case PAINTED -> Optional.of(new Zone.Painted(paint.chosen.get().get(0)));
            case KEPT -> given;
            default -> Optional.empty();
        };
    }
}
