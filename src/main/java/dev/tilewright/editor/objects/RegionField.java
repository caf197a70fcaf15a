package dev.tilewright.editor.objects;

import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.rules.Zone;
import java.util.Optional;
import javax.swing.JComboBox;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** Chooses the part of the map that a kind keeps to. */
final class RegionField {
    private static final String ANYWHERE = "The whole map";
    private static final String SELECTION = "The selection";
    private static final String KEPT = "The area chosen before";
    private static final String PAINTED = "Wherever I paint";

    final JPanel panel = new JPanel(new MigLayout("insets 0, hidemode 3"));

    private final Workbench bench;
    private final Optional<Zone> given;
    private final JComboBox<String> way = Widgets.named(new JComboBox<>(), "kind.region", "Region");
    private final JComboBox<String> paint;

    RegionField(Workbench bench, Optional<Zone> given) {
        this.bench = bench;
        this.given = given;
        paint = TileChoice.comboBox("kind.painted", "Painted tile", bench.map.tileset(), () -> "");
        way.addItem(ANYWHERE);
        way.addItem(PAINTED);
        way.setToolTipText("To use an area, select it on the map first.");
        way.addActionListener(event -> {
            paint.setVisible(PAINTED.equals(way.getSelectedItem()));
            KindForm.repack(panel);
        });
        if (bench.hasSelection.get()) {
            way.addItem(SELECTION);
        }
        if (given.orElse(null) instanceof Zone.Painted painted) {
            paint.getModel().setSelectedItem(painted.name());
            way.setSelectedItem(PAINTED);
        } else if (given.isPresent()) {
            way.addItem(KEPT);
            way.setSelectedItem(KEPT);
        } else {
            way.setSelectedItem(ANYWHERE);
        }
        panel.add(way);
        panel.add(paint);
    }

    Optional<Zone> region() {
        return switch (String.valueOf(way.getSelectedItem())) {
            case SELECTION -> Optional.of(Zone.Drawn.of(bench.map.topology(), bench.selection.get()));
            case PAINTED -> Optional.of(new Zone.Painted(String.valueOf(paint.getSelectedItem())));
            case KEPT -> given;
            default -> Optional.empty();
        };
    }
}
