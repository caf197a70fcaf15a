package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.grid.Box;
import dev.tilewright.editor.worker.Mirror;
import java.awt.event.ActionEvent;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.roaringbitmap.RoaringBitmap;

/** An editor in a process of its own, for a test to kill. Each line of its input is "save", or a row to paint a lake in. */
final class DoomedEditor {
    private DoomedEditor() {}

    /** The arguments are the editor's own folder and the map to open. */
    public static void main(String[] args) {
        MainWindow window = Editor.open(Path.of(args[0]), Optional.of(args[1]));
        BufferedReader orders = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        orders.lines().forEach(order -> EventThread.run(() -> obey(window, order)));
        // The test is gone.
        Runtime.getRuntime().halt(1);
    }

    private static void obey(MainWindow window, String order) {
        Mirror map = window.bench.map;
        if (order.equals("save")) {
            window.frame
                    .getJMenuBar()
                    .getActionMap()
                    .get("file.save")
                    .actionPerformed(new ActionEvent(window, 0, order));
        } else {
            RoaringBitmap row = new Box(0, Integer.parseInt(order), 10, 1).cells(map.topology());
            window.bench.perform("Paint", new Stroke(row, map.tree().find("lake"), Fit.MAKE_ROOM));
        }
    }
}
