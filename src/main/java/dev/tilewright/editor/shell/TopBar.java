package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.editor.state.Brush;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import dev.tilewright.editor.widgets.Widgets;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.util.List;
import javax.swing.Box;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSeparator;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import net.miginfocom.swing.MigLayout;

/** The tools and their options, then the seed. */
final class TopBar extends JPanel {
    private static final long serialVersionUID = 1L;

    private final transient Workbench bench;
    private final transient Actions actions;

    TopBar(Workbench bench, Toolbox tools, Actions actions) {
        super(new MigLayout("insets 3 6 3 6, gap 1, nogrid, fillx, hidemode 3", "", "[28!]"));
        this.bench = bench;
        this.actions = actions;
        addButtons(this, List.of("edit.undo", "edit.redo"));
        for (List<String> group : Toolbox.GROUPS) {
            addDivider();
            addButtons(this, group);
        }
        addDivider();
        addOption(tools, Toolbox.Option.SIZE, sizeControls());
        addOption(tools, Toolbox.Option.FIT, fitControls(tools));
        add(Box.createGlue(), "growx");
        add(Widgets.quietLabel("Seed"));
        add(seedField(), "w 72!, gapleft 4");
        addButtons(this, List.of("map.reseed"));
    }

    private void addButtons(JPanel panel, List<String> ids) {
        ids.forEach(id -> panel.add(actions.button(id)));
    }

    private void addDivider() {
        add(new JSeparator(SwingConstants.VERTICAL), "h 20!, w 3!, gapx 4 4");
    }

    private void addOption(Toolbox tools, Toolbox.Option option, JPanel controls) {
        tools.current.bind(tool -> controls.setVisible(tool.options().contains(option)));
        add(controls, "gapright 6");
    }

    private JPanel sizeControls() {
        JPanel controls = new JPanel(new MigLayout("insets 0 4 0 0, gap 1"));
        JLabel size = Widgets.label("");
        bench.brush.size.bind(cells -> size.setText(cells.toString()));
        controls.add(Widgets.quietLabel("Size"));
        controls.add(
                Widgets.slider("brush.size", "Brush size in cells ([ and ])", 1, Brush.LARGEST, bench.brush.size),
                "w 50:96:96");
        controls.add(size, "w 20!");
        addButtons(controls, List.of("brush.round", "brush.square"));
        return controls;
    }

    private JPanel fitControls(Toolbox tools) {
        Brush brush = bench.brush;
        JComboBox<String> fit =
                Widgets.named(new JComboBox<>(new String[] {"Make room", "Fit in"}), "brush.fit", "How strokes fit");
        List<Fit> fits = List.of(Fit.MAKE_ROOM, Fit.FIT_IN);
        fit.setToolTipText("Make room: the stroke wins over what is around it. Fit in: nothing outside it changes.");
        fit.addActionListener(event -> brush.fit.set(fits.get(fit.getSelectedIndex())));
        brush.fit.bind(now -> fit.setSelectedIndex(fits.indexOf(now)));
        JCheckBox inside = Widgets.checkBox("brush.keepInside", "Keep inside", brush.keepInside);
        inside.setToolTipText("What you paint does not spill out of the stroke.");
        tools.current.bind(tool -> inside.setEnabled(tool.options().contains(Toolbox.Option.NODE)));
        JPanel controls = new JPanel(new MigLayout("insets 0, gap 6"));
        controls.add(fit);
        controls.add(inside);
        return controls;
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
