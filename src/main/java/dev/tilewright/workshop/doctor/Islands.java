package dev.tilewright.workshop.doctor;

import static dev.tilewright.workshop.doctor.Finding.quote;

import dev.tilewright.core.tiles.MetaTree;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds groups of tiles between which no chain of neighbours leads, so that a map shows only one of them. */
final class Islands {
    private final MetaTree tree;
    private final Reach reach;
    private final BitSet inland;

    Islands(MetaTree tree, Reach reach) {
        this.tree = tree;
        this.reach = reach;
        inland = reach.inland();
    }

    /** Each island is set against the largest: a transition to that from each joins them all. */
    Stream<Finding> findings() {
        List<BitSet> islands = new ArrayList<>();
        BitSet unseen = reach.inland();
        while (!unseen.isEmpty()) {
            BitSet island = islandOf(unseen.nextSetBit(0));
            unseen.andNot(island);
            islands.add(island);
        }
        islands.sort(Comparator.comparingInt(BitSet::cardinality).reversed());
        return islands.stream().skip(1).map(island -> finding(island, islands.get(0)));
    }

    private BitSet islandOf(int terminal) {
        BitSet island = new BitSet();
        BitSet shore = new BitSet();
        shore.set(terminal);
        while (!shore.isEmpty()) {
            island.or(shore);
            shore = reach.around(shore);
            shore.and(inland);
            shore.andNot(island);
        }
        return island;
    }

    private Finding finding(BitSet island, BitSet mainland) {
        String here = plainest(island);
        String there = plainest(mainland);
        return new Finding(
                Finding.Kind.NEVER_MEET,
                title(island) + " can never meet " + title(mainland) + ": a transition tile between " + quote(here)
                        + " and " + quote(there) + " is missing.",
                "Add one, with its turns and corners, or let the two touch.",
                List.of(here, there));
    }

    private String plainest(BitSet island) {
        return tree.name(reach.ground(island).orElse(island.nextSetBit(0)));
    }

    /** The meta-tile that is this island, or else a tile of it. */
    private String title(BitSet island) {
        int member = island.nextSetBit(0);
        int others = island.cardinality() - 1;
        return IntStream.range(tree.terminalCount(), tree.nodeCount())
                .filter(node ->
                        tree.liesUnder(member, node) && tree.terminals(node).equals(island))
                .mapToObj(node -> quote(tree.name(node)))
                .findFirst()
                .orElse(quote(plainest(island)) + (others == 0 ? "" : " (with " + others + " more)"));
    }
}
