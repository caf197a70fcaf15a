package dev.tilewright.editor.shell;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.panels.NoticeLabel;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;

/** A line of help or the latest notice, then where the pointer is, the map's size, the zoom and the generator's state. */
final class StatusBar extends JPanel {
    private static final long serialVersionUID = 1L;

    private final transient Workbench bench;
    private final NoticeLabel notice = Widgets.named(new NoticeLabel(), "status.notice", "Notice");
    private final JLabel place = Widgets.quietLabel("");
    private final JLabel size = Widgets.quietLabel("");
    private final JLabel progress = Widgets.named(Widgets.quietLabel(""), "status.progress", "Generator");

    StatusBar(Workbench bench, Toolbox tools, Value<Double> zoom) {
        super(new MigLayout(
                "insets 3 10 4 10, gap 10", "[0:0, grow, fill][56::, right][56::, right][38::, right][104::, right]"));
        this.bench = bench;
        JLabel magnification = Widgets.quietLabel("");
        zoom.bind(factor -> magnification.setText(Widgets.percent(factor)));
        add(notice, "wmin 0");
        add(place);
        add(size);
        add(magnification);
        add(progress);
        bench.notice.bind(now -> notice.display(now, tools.current.get().help()));
        tools.current.onChange(tool -> notice.display(bench.notice.get(), tool.help()));
        bench.pointer.onChange(cell ->
                place.setText(cell == Topology.NONE ? "" : bench.map.topology().describe(cell)));
        bench.stopped.bind(on -> showMap());
        bench.map.onChange(change -> showMap());
    }

    private void showMap() {
        Topology topology = bench.map.topology();
        size.setText(
                topology.width() + " × " + topology.height() + (topology.depth() > 1 ? " × " + topology.depth() : ""));
        String done = (int) (100 - 100.0 * bench.map.unfinished() / topology.size()) + "%";
        if (bench.map.unfinished() == 0) {
            progress.setText(bench.running.get() ? "Finished" : "Finished, paused");
        } else if (!bench.stopped.get()) {
            progress.setText("Generating " + done);
        } else {
            progress.setText("Paused at " + done + "; F5 runs");
        }
    }
}
