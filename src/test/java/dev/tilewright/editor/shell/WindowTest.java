package dev.tilewright.editor.shell;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.tiles.MetaTree;
import java.awt.AWTException;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Opens the editor on a finished overworld before each test, and skips the test where there is no display. */
abstract class WindowTest {
    @TempDir
    Path folder;

    EditorDriver editor;

    @BeforeEach
    void openEditor() throws AWTException {
        assumeFalse(GraphicsEnvironment.isHeadless(), "needs a display");
        editor = new EditorDriver(folder.resolve("home"), "overworld");
    }

    @AfterEach
    void closeEditor() {
        if (editor != null) {
            editor.close();
        }
    }

    String paintedAt(int x, int y) {
        TileMap map = editor.map();
        return map.tileset().tree().name(map.painted(map.topology().cell(x, y)));
    }

    static boolean liesUnder(TileMap map, int cell, String name) {
        MetaTree tree = map.tileset().tree();
        return tree.liesUnder(map.node(cell), tree.find(name));
    }

    static long count(TileMap map, String name) {
        return IntStream.range(0, map.topology().size())
                .filter(cell -> liesUnder(map, cell, name))
                .count();
    }
}
