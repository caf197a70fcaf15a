package dev.tilewright.workshop.doctor;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Adjacency;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the rules say of sets of terminals on an endless map, where every cell is like every other. */
final class Reach {
    private final Adjacency adjacency;
    private final BitSet inland;

    Reach(Tileset tileset) {
        MetaTree tree = tileset.tree();
        adjacency = tileset.adjacency();
        inland = filling(tree.terminals(tree.root()));
    }

    /** The terminals that fit an endless map. The rest fit only where an edge cuts their needs short. */
    BitSet inland() {
        return (BitSet) inland.clone();
    }

    /** Those of the terminals that propagation leaves when no others are there. */
    BitSet filling(BitSet terminals) {
        BitSet left = (BitSet) terminals.clone();
        int before;
        do {
            before = left.cardinality();
            for (int side = 0; side < Side.FLAT; side++) {
                left.and(beside(left, side));
            }
        } while (left.cardinality() < before);
        return left;
    }

    /** The terminals that may stand on that side of any of these. */
    BitSet beside(BitSet terminals, int side) {
        long[] found = new long[adjacency.words()];
        terminals.stream()
                .map(terminal -> adjacency.face(terminal, side))
                .distinct()
                .forEach(face -> adjacency.addNeighbours(face, side, found));
        return BitSet.valueOf(found);
    }

    /** The terminals that may touch any of these, also from another floor. */
    BitSet around(BitSet terminals) {
        BitSet found = new BitSet();
        IntStream.range(0, Side.SOLID).forEach(side -> found.or(beside(terminals, side)));
        return found;
    }

    /** The first of the terminals that can cover a map alone, as plain grass or water can. */
    OptionalInt ground(BitSet terminals) {
        return terminals.stream()
                .filter(tile -> adjacency.allows(tile, Side.RIGHT, tile) && adjacency.allows(tile, Side.DOWN, tile))
                .findFirst();
    }

    /** The sides on which none of the others may stand beside the terminal. */
    List<Integer> sidesWithout(int terminal, BitSet others) {
        return sidesWhere(side -> !adjacency.neighbours(terminal, side).intersects(others));
    }

    static List<Integer> sidesWhere(IntPredicate test) {
        return IntStream.range(0, Side.FLAT).filter(test).boxed().toList();
    }

    /** Such as "above or below it", or "on any side of it". */
    static String phrase(List<Integer> sides, String tile) {
        return sides.size() == Side.FLAT
                ? "on any side of " + tile
                : sides.stream().map(Side::phrase).collect(Collectors.joining(" or ")) + " " + tile;
    }
}
