package dev.tilewright.editor.shell;

import static dev.tilewright.editor.shell.EventThread.read;

import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Standing;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Pointer;
import dev.tilewright.editor.tools.Toolbox;
import dev.tilewright.editor.widgets.Actions;
import java.awt.event.ActionEvent;
import javax.swing.JPanel;
import org.roaringbitmap.RoaringBitmap;

/** The tools, their commands and the worker without a window, so it needs no display. Coordinates are cells. */
final class Desk implements AutoCloseable {
    final EventThread events = new EventThread();
    final Actions actions = new Actions();
    final Workbench bench;
    final Toolbox tools;

    private Pointer keys = new Pointer(0, 0);

    Desk(TileMap start) {
        Session session = Opening.fresh(start, true).session();
        bench = read(() -> new Workbench(session));
        tools = read(() -> new Toolbox(bench, actions));
        EventThread.run(() -> {
            new SelectionCommands(bench, tools, actions).declare();
            new MapCommands(new JPanel(), bench).declare(actions);
        });
    }

    /** Does something on the event thread, and waits for all that comes of it. */
    Desk then(Runnable action) {
        EventThread.run(action);
        events.settle(bench, () -> false);
        return this;
    }

    Desk command(String id) {
        return then(() -> fire(id));
    }

    /** On the event thread. A disabled command does nothing, as in a menu. */
    void fire(String id) {
        if (actions.get(id).isEnabled()) {
            actions.get(id).actionPerformed(new ActionEvent(this, ActionEvent.ACTION_PERFORMED, id));
        }
    }

    Desk tool(String id) {
        return command("tool." + id);
    }

    Desk pick(String node) {
        return then(() -> bench.brush.node.set(bench.map.tree().find(node)));
    }

    Desk size(int cells) {
        return then(() -> bench.brush.size.set(cells));
    }

    /** Holds "shift", "ctrl" or "alt" during the next drag. */
    Desk holding(String held) {
        keys = new Pointer(0, 0, 0, held.contains("shift"), held.contains("ctrl"), held.contains("alt"));
        return this;
    }

    Desk hover(int x, int y) {
        return then(() -> tools.inHand().hover(at(x, y)));
    }

    /** Drags through cells, given as x, y, x, y and so on. One cell is a click. */
    Desk drag(int... cells) {
        return then(() -> {
                    tools.inHand().press(at(cells[0], cells[1]));
                    for (int i = 2; i < cells.length; i += 2) {
                        tools.inHand().drag(at(cells[i], cells[i + 1]));
                    }
                    tools.inHand().release(at(cells[cells.length - 2], cells[cells.length - 1]));
                })
                .holding("");
    }

    private Pointer at(int x, int y) {
        return keys.at(x, y).on(bench.floors.current.get());
    }

    TileMap map() {
        return read(bench.map::map);
    }

    String notice() {
        return read(() -> bench.notice.get().text());
    }

    Standing standing() {
        return read(bench.map::standing);
    }

    RoaringBitmap selection() {
        return read(bench.selection::get);
    }

    @Override
    public void close() {
        bench.close();
        events.close();
    }
}
