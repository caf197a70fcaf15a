package dev.tilewright.editor.shell;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import java.util.Set;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import net.miginfocom.swing.MigLayout;

/** Asks for a map's width and height, and whether it is seamless. */
final class SizeForm extends JPanel {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_SIDE = 4096;

    private final JSpinner columns;
    private final JSpinner rows;
    private final transient Value<Boolean> seamless;

    SizeForm(Topology start) {
        this(start, true);
    }

    private SizeForm(Topology start, boolean mayWrap) {
        super(new MigLayout("insets 0", "[][96!, fill][]"));
        columns = Widgets.spinner("size.width", "Width", Math.min(LONGEST_SIDE, start.width()), 1, LONGEST_SIDE);
        rows = Widgets.spinner("size.height", "Height", Math.min(LONGEST_SIDE, start.height()), 1, LONGEST_SIDE);
        seamless = new Value<>(!start.wrapped().isEmpty());
        add(Widgets.label("Width"));
        add(columns);
        add(Widgets.quietLabel("cells"), "wrap");
        add(Widgets.label("Height"));
        add(rows);
        add(Widgets.quietLabel("cells"), "wrap");
        if (mayWrap) {
            add(Widgets.checkBox("size.seamless", "Seamless: opposite edges join", seamless), "span");
        }
    }

    /** For a layered map, which cannot be seamless. */
    static SizeForm flat(Topology start) {
        return new SizeForm(start, false);
    }

    Topology topology() {
        Topology flat = Topology.flat(Widgets.valueOf(columns), Widgets.valueOf(rows));
        return seamless.get() ? flat.wrapping(Set.of(Axis.X, Axis.Y)) : flat;
    }
}
