package dev.tilewright.workshop.doctor;

import static dev.tilewright.workshop.doctor.Finding.quote;

import dev.tilewright.core.tiles.MetaTree;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the meta-tiles whose own tiles cannot cover an area. */
final class Areas {
    /** So many neighbours are tried as the missing child. */
    private static final int CANDIDATES = 32;

    private final MetaTree tree;
    private final Reach reach;
    /** The nodes that the tileset lays out as areas. Others are mixed cell by cell, as the houses of a village are. */
    private final BitSet meant = new BitSet();

    Areas(MetaTree tree, Reach reach) {
        this.tree = tree;
        this.reach = reach;
        IntStream.range(0, tree.edgeCount())
                .filter(edge -> tree.weights().edge(edge) > 0)
                .filter(edge ->
                        tree.parent(edge) == tree.root() || tree.weights().patch(tree.parent(edge)) > 0)
                .map(tree::child)
                .forEach(meant::set);
    }

    /** A meta-tile with none but stranded tiles is left out, since those are reported. */
    Stream<Finding> findings() {
        BitSet inland = reach.inland();
        return IntStream.range(tree.terminalCount(), tree.nodeCount())
                .filter(node -> !tree.isGroup(node)
                        && !tree.isHem(node)
                        && !tree.clones().isCloned(node))
                .filter(node -> tree.terminals(node).intersects(inland))
                .filter(node -> reach.filling(tree.terminals(node)).isEmpty())
                .mapToObj(this::finding);
    }

    private Finding finding(int node) {
        String name = tree.name(node);
        if (!meant.get(node)) {
            String message = quote(name) + " cannot fill an area by itself, only among other tiles.";
            return new Finding(Finding.Kind.PART, message, "", List.of(name));
        }
        BitSet own = tree.terminals(node);
        int open = own.stream()
                .filter(tile -> !reach.sidesWithout(tile, own).isEmpty())
                .findFirst()
                .orElseThrow();
        return new Finding(
                Finding.Kind.NO_AREA,
                quote(name) + " cannot fill an area: none of its tiles may stand "
                        + Reach.phrase(reach.sidesWithout(open, own), quote(tree.name(open))) + ".",
                cure(own),
                List.of(name, tree.name(open)));
    }

    private String cure(BitSet own) {
        return reach.around(own).stream()
                .filter(tile -> !own.get(tile))
                .limit(CANDIDATES)
                .filter(tile -> completes(own, tile))
                .mapToObj(tile -> "Put " + quote(tree.name(tile)) + " under it too, or let its tiles touch.")
                .findFirst()
                .orElse("Let its tiles touch there, or give it a tile that fills the gaps.");
    }

    private boolean completes(BitSet own, int tile) {
        BitSet more = (BitSet) own.clone();
        more.set(tile);
        return reach.filling(more).intersects(own);
    }
}
