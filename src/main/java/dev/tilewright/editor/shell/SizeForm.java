package dev.tilewright.editor.shell;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.widgets.Dialogs;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.Component;
import java.util.Set;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import net.miginfocom.swing.MigLayout;

/** Asks for a map's width, height and floors, and whether it is seamless. */
final class SizeForm extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_SIDE = 4096;

    private static final int MOST_FLOORS = 256;

    private final JSpinner columns;
    private final JSpinner rows;
    private final JSpinner floors;
    private final transient Value<Boolean> seamless;

    private SizeForm(Topology start, boolean mayWrap, boolean mayRise) {
        super(new MigLayout("insets 0", "[][96!, fill][]"));
        columns = Widgets.spinner("size.width", "Width", Math.min(LONGEST_SIDE, start.width()), 1, LONGEST_SIDE);
        rows = Widgets.spinner("size.height", "Height", Math.min(LONGEST_SIDE, start.height()), 1, LONGEST_SIDE);
        floors = Widgets.spinner("size.floors", "Floors", start.depth(), 1, Math.max(MOST_FLOORS, start.depth()));
        seamless = new Value<>(!start.wrapped().isEmpty());
        add(Widgets.label("Width"));
        add(columns);
        add(Widgets.quietLabel("cells"), "wrap");
        add(Widgets.label("Height"));
        add(rows);
        add(Widgets.quietLabel("cells"), "wrap");
        if (mayRise) {
            add(Widgets.label("Floors"));
            add(floors, "wrap");
        }
        if (mayWrap) {
            add(Widgets.checkBox("size.seamless", "Seamless: opposite edges join", seamless), "span");
        }
    }

    static SizeForm of(Topology start, Tileset tileset) {
        return new SizeForm(start, true, tileset.hasFloors());
    }

    /** For a layered map, which cannot be seamless. */
    static SizeForm flat(Topology start) {
        return new SizeForm(start, false, false);
    }

    /** Shows the form until it is cancelled, or confirmed with a size that a map can have. */
    boolean ask(Component window, String title, String confirm) {
        while (Dialogs.form(window, title, this, confirm)) {
            try {
                topology();
                return true;
            } catch (BadInputException e) {
                Dialogs.error(window, title, String.valueOf(e.getMessage()));
            }
        }
        return false;
    }

    Topology topology() {
        Topology grid = Topology.solid(Widgets.valueOf(columns), Widgets.valueOf(rows), Widgets.valueOf(floors));
        return seamless.get() ? grid.wrapping(Set.of(Axis.X, Axis.Y)) : grid;
    }
}
