package dev.tilewright.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Sets up a desk with a finished overworld before each test, and holds the map that the test leaves to the rules. */
abstract class DeskTest {
    static final Tileset OVERWORLD = Sources.tileset("overworld");

    Desk desk;
    TileMap start;

    @BeforeEach
    void openDesk() {
        desk = new Desk(Maps.blank(OVERWORLD, Topology.flat(40, 30), 3));
        start = desk.map();
    }

    @AfterEach
    void closeDesk() {
        TileMap end = desk.map();
        desk.close();
        Oracle.assertValid(end);
    }

    int cell(int x, int y) {
        return start.topology().cell(x, y);
    }

    void assertOneUndoStep(String name) {
        assertThat(desk.standing().undo()).isEqualTo(name);
        TileMap undone = desk.command("edit.undo").map();
        assertThat(Maps.differing(start, undone)).isEmpty();
        assertThat(undone.settings()).isEqualTo(start.settings());
    }
}
