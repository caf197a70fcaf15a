package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.editor.state.Brush;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.editor.worker.Pace;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import javax.swing.Box;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;

/** The tools and their options, then the generator's controls. */
final class TopBar extends JPanel {
    private static final long serialVersionUID = 1L;

    private final transient Workbench bench;
    private final transient Actions actions;

    TopBar(Workbench bench, Actions actions) {
        super(new MigLayout("insets 3 6 3 6, gap 1, nogrid, fillx"));
        this.bench = bench;
        this.actions = actions;
        addButtons("edit.undo", "edit.redo");
        addDivider();
        addButtons("tool.brush", "tool.eraser", "tool.picker");
        addDivider();
        addBrushOptions();
        add(Box.createGlue(), "growx");
        addButtons("generator.run", "generator.pause", "generator.step");
        add(Widgets.quietLabel("Speed"), "gapleft 6");
        add(
                Widgets.slider(
                        "generator.speed",
                        "Speed of generation; at the far right, instant",
                        0,
                        Pace.INSTANT,
                        bench.speed),
                "w 50:84:84");
        addDivider();
        add(Widgets.quietLabel("Seed"));
        add(seedField(), "w 72!, gapleft 4");
        addButtons("map.reseed");
    }

    private void addButtons(String... ids) {
        for (String id : ids) {
            add(actions.button(id));
        }
    }

    private void addDivider() {
        add(new JSeparator(SwingConstants.VERTICAL), "h 20!, w 3!, gapx 6 6");
    }

    private void addBrushOptions() {
        Brush brush = bench.brush;
        JLabel size = Widgets.label("");
        brush.size.bind(cells -> size.setText(cells.toString()));
        add(Widgets.quietLabel("Size"));
        add(Widgets.slider("brush.size", "Brush size in cells ([ and ])", 1, Brush.LARGEST, brush.size), "w 50:96:96");
        add(size, "w 20!");
        addButtons("brush.round", "brush.square");

        JComboBox<String> fit =
                Widgets.named(new JComboBox<>(new String[] {"Make room", "Fit in"}), "brush.fit", "How strokes fit");
        List<Fit> fits = List.of(Fit.MAKE_ROOM, Fit.FIT_IN);
        fit.setToolTipText("Make room: the stroke wins over what is around it. Fit in: nothing outside it changes.");
        fit.addActionListener(event -> brush.fit.set(fits.get(fit.getSelectedIndex())));
        brush.fit.bind(now -> fit.setSelectedIndex(fits.indexOf(now)));
        add(fit, "gapleft 6");
    }

    private JTextField seedField() {
        JTextField field = Widgets.named(new JTextField(), "map.seed", "Seed");
        field.setToolTipText("Type a number and press Enter. The same seed and paint give the same map.");
        Runnable show = () -> field.setText(Long.toString(bench.map.settings().seed()));
        show.run();
        bench.map.onChange(change -> {
            if (change.before().settings().seed() != change.after().settings().seed()) {
                show.run();
            }
        });
        field.addActionListener(event -> {
            try {
                bench.perform(
                        "Set seed", Edits.reseed(Long.parseLong(field.getText().strip())));
            } catch (NumberFormatException e) {
                bench.notice.set(Notice.warn("A seed is a whole number, which \"" + field.getText() + "\" is not."));
            }
            field.transferFocus();
        });
        field.addFocusListener(new FocusAdapter() {
            @Override
            public void focusLost(FocusEvent event) {
                show.run();
            }
        });
        return field;
    }
}
