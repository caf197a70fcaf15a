package dev.tilewright.art.dungeon;

import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The dungeon's sheet, which keeps track of the tiles that one can stand on. */
final class Plan {
    private final Sheet sheet = new Sheet("dungeon");
    private final List<Node> walkable = new ArrayList<>();

    Sheet sheet() {
        return sheet;
    }

    /** Adds a tile that one can stand on. */
    Node floor(String name, Function<Side, Face> faces, List<Look> looks) {
        Node tile = sheet.tile(name, faces, looks);
        walkable.add(tile);
        return tile;
    }

    /** Adds a tile that blocks the way. */
    Node obstacle(String name, Function<Side, Face> faces, List<Look> looks) {
        return sheet.tile(name, faces, looks);
    }

    /** Adds the category of all floors so far. */
    Node walkable() {
        return sheet.meta("walkable", 0xe8e2d2, 0, walkable.toArray(Node[]::new));
    }
}
