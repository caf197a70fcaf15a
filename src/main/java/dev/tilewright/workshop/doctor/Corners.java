package dev.tilewright.workshop.doctor;

import static dev.tilewright.workshop.doctor.Finding.quote;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Adjacency;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Finds borders that cannot turn a corner. A <em>ground</em> repeats both ways, and an <em>edge</em> stands between two
 * grounds and repeats only along their border. Where there are upright edges and level ones, some tile should join them.
 */
final class Corners {
    /** Every two grounds are tried, so only this many. */
    private static final int MOST_GROUNDS = 64;

    private final MetaTree tree;
    private final Adjacency adjacency;
    private final Reach reach;
    private final BitSet upright = new BitSet();
    private final BitSet level = new BitSet();
    private final BitSet grounds = new BitSet();

    Corners(Tileset tileset, Reach reach) {
        this.reach = reach;
        tree = tileset.tree();
        adjacency = tileset.adjacency();
        reach.inland().stream().forEach(tile -> {
            boolean across = adjacency.allows(tile, Side.RIGHT, tile);
            boolean down = adjacency.allows(tile, Side.DOWN, tile);
            grounds.set(tile, across && down);
            upright.set(tile, down && !across);
            level.set(tile, across && !down);
        });
    }

    /** Lawn and flowers share their shore, which is reported once. */
    Stream<Finding> findings() {
        int[] tried = grounds.stream().limit(MOST_GROUNDS).toArray();
        Set<List<String>> reported = new HashSet<>();
        return IntStream.of(tried)
                .boxed()
                .flatMap(inside -> IntStream.of(tried)
                        .filter(outside -> outside != inside)
                        .boxed()
                        .flatMap(outside -> Stream.of(Side.LEFT, Side.RIGHT)
                                .flatMap(across -> Stream.of(Side.UP, Side.DOWN)
                                        .flatMap(along -> missing(inside, outside, across, along)))))
                .filter(finding -> reported.add(finding.places()));
    }

    /** The corner that lies diagonally from a cell of the inner ground, if no tile fits it. */
    private Stream<Finding> missing(int inside, int outside, int across, int along) {
        BitSet beside = edges(upright, inside, across, outside);
        BitSet beyond = edges(level, inside, along, outside);
        if (beside.isEmpty()
                || beyond.isEmpty()
                || reach.beside(beside, along).intersects(reach.beside(beyond, across))) {
            return Stream.of();
        }
        String one = tree.name(beside.nextSetBit(0));
        String other = tree.name(beyond.nextSetBit(0));
        return Stream.of(new Finding(
                Finding.Kind.NO_CORNER,
                quote(tree.name(inside)) + " has no " + Side.EDGES.get(along) + " " + Side.EDGES.get(across)
                        + " corner against " + quote(tree.name(outside)) + ": no tile fits " + Side.phrase(along) + " "
                        + quote(one) + " and " + Side.phrase(across) + " " + quote(other) + ".",
                "",
                List.of(one, other)));
    }

    private BitSet edges(BitSet running, int from, int side, int to) {
        BitSet found = (BitSet) running.clone();
        found.and(adjacency.neighbours(from, side));
        found.and(adjacency.neighbours(to, Side.opposite(side)));
        return found;
    }
}
