package dev.tilewright.editor.objects;

import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.rules.Range;
import javax.swing.JPanel;
import javax.swing.JSpinner;
import net.miginfocom.swing.MigLayout;

/** Two spinners, from and to. Either pushes the other along, so they always make a range. */
final class RangeField {
    final JPanel panel = new JPanel(new MigLayout("insets 0"));

    private final JSpinner min;
    private final JSpinner max;
    private final Range given;
    private final int most;

    RangeField(String id, String spoken, Range given, int most) {
        this.given = given;
        this.most = Math.max(most, given.min());
        min = Widgets.spinner(id + ".min", spoken + ", at least", given.min(), 0, this.most);
        max = Widgets.spinner(id + ".max", spoken + ", at most", Math.min(this.most, given.max()), 0, this.most);
        min.addChangeListener(event -> max.setValue(Math.max((int) min.getValue(), (int) max.getValue())));
        max.addChangeListener(event -> min.setValue(Math.min((int) min.getValue(), (int) max.getValue())));
        panel.add(min, "w 72!");
        panel.add(Widgets.label("to"));
        panel.add(max, "w 72!");
    }

    /** An upper end that was too large to show is kept, unless it was changed. */
    Range range() {
        int from = Widgets.valueOf(min);
        int to = Widgets.valueOf(max);
        return new Range(Math.min(from, to), to == most ? Math.max(to, given.max()) : to);
    }
}
