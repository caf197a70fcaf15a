package dev.tilewright.evolve;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a tileset's tiles mean to a player, read from meta-tiles of agreed names: {@code walkable}, {@code opaque},
 * {@code spawn}, {@code height 1} and up, and {@code rises north} and so on for stairs.
 */
public final class Terrain {
    /** The level of a side that cannot be crossed. */
    static final int CLOSED = -1;

    public static final String WALKABLE = "walkable";
    public static final String SPAWN = "spawn";

    /** By {@link Side}. */
    private static final List<String> COMPASS = List.of("east", "west", "south", "north");

    private static final int HIGHEST = 9;

    private final BitSet walkable;
    private final BitSet spawns;

    /** By terminal and side, the height at which one walks across it. */
    private final int[] levels;

    /** By terminal, the greatest height that one stands at in it, and the same unless it is opaque. */
    private final int[] heights;

    private final int[] tops;

    /** With no opaque tiles named, all that cannot be walked on blocks sight. */
    public Terrain(Tileset tileset, List<String> walkableNames, List<String> opaqueNames) {
        MetaTree tree = tileset.tree();
        walkable = tree.terminals(walkableNames, "what is walkable");
        spawns = named(tree, SPAWN);
        BitSet opaque =
                opaqueNames.isEmpty() ? named(tree, "opaque") : tree.terminals(opaqueNames, "what blocks sight");
        if (opaque.isEmpty()) {
            opaque.set(0, tree.terminalCount());
            opaque.andNot(walkable);
        }
        heights = new int[tree.terminalCount()];
        levels = new int[heights.length * Side.FLAT];
        IntStream.rangeClosed(1, HIGHEST)
                .forEach(height ->
                        named(tree, "height " + height).stream().forEach(terminal -> heights[terminal] = height));
        Arrays.setAll(levels, at -> walkable.get(at / Side.FLAT) ? heights[at / Side.FLAT] : CLOSED);
        IntStream.range(0, Side.FLAT)
                .forEach(side -> named(tree, "rises " + COMPASS.get(side)).stream()
                        .filter(walkable::get)
                        .forEach(stairs -> raise(stairs, side)));
        tops = heights.clone();
        opaque.stream().forEach(terminal -> tops[terminal] = Integer.MAX_VALUE);
    }

    /** As the tileset itself says. */
    public static Terrain of(Tileset tileset) {
        if (tileset.tree().find(WALKABLE) == MetaTree.NONE) {
            throw new BadInputException("The tileset \"" + tileset.name() + "\" has no meta-tile named \"walkable\","
                    + " so the player cannot tell where to walk. Add one, or name the walkable tiles.");
        }
        return new Terrain(tileset, List.of(WALKABLE), List.of());
    }

    private static BitSet named(MetaTree tree, String name) {
        return tree.find(name) == MetaTree.NONE ? new BitSet() : tree.terminals(List.of(name), "the terrain");
    }

    private void raise(int stairs, int head) {
        Arrays.fill(levels, stairs * Side.FLAT, (stairs + 1) * Side.FLAT, CLOSED);
        levels[stairs * Side.FLAT + Side.opposite(head)] = heights[stairs];
        levels[stairs * Side.FLAT + head] = ++heights[stairs];
    }

    boolean isWalkable(int terminal) {
        return walkable.get(terminal);
    }

    boolean isSpawn(int terminal) {
        return spawns.get(terminal);
    }

    /** Whether one can step from a tile to its neighbour on that side. Nobody jumps, up or down. */
    boolean leads(int terminal, int side, int neighbour) {
        int level = levels[terminal * Side.FLAT + side];
        return level != CLOSED && level == levels[neighbour * Side.FLAT + Side.opposite(side)];
    }

    /** The greatest height that a player on the tile sees over. From tall grass that hides, one still sees out. */
    int eye(int terminal) {
        return heights[terminal];
    }

    /** The height from which one sees over the tile. */
    int top(int terminal) {
        return tops[terminal];
    }
}
