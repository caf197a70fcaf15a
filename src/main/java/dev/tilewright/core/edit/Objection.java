package dev.tilewright.core.edit;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Depropagator;
import dev.tilewright.core.wave.Domains;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/**
 * Why a tile cannot stand in a cell.
 *
 * @param chain neighbouring cells, from that cell to the one that is in the way; just the cell if none is to blame
 * @param reason a sentence in the designer's words
 */
public record Objection(List<Integer> chain, String reason) {
    /** Why the node cannot take the cell's place with everything else as it is; nothing if it can. Changes nothing. */
    public static Optional<Objection> against(Wave wave, int cell, int node) {
        if (Cell.isLocked(wave.state(cell)) && !wave.tileset().tree().liesUnder(wave.node(cell), node)) {
            return Optional.of(new Objection(List.of(cell), refusal(wave, cell, node) + "you locked that cell."));
        }
        int mark = wave.mark();
        int state = Cell.of(wave.tileset().paths().bare(node), 0, false);
        boolean fits = new Depropagator(wave, new Propagator(wave)).assign(RoaringBitmap.bitmapOf(cell), same -> state);
        wave.rewindTo(mark);
        return fits ? Optional.empty() : Optional.of(to(wave, cell, node));
    }

    /** Explains a refusal, blaming a painted cell rather than a generated one where it can. */
    public static Objection to(Wave wave, int cell, int node) {
        List<Integer> chain = Blame.chain(wave, cell, node, other -> fixedNode(wave, other));
        boolean painted = !chain.isEmpty();
        if (!painted) {
            chain = Blame.chain(wave, cell, node, wave::node);
        }
        String refusal = refusal(wave, cell, node);
        Optional<String> border = BorderObjection.reason(wave, cell, node);
        if (border.isPresent()) {
            return new Objection(List.of(cell), refusal + border.get());
        }
        if (chain.size() < 2) {
            return new Objection(List.of(cell), refusal + "the tiles around it could not be completed.");
        }
        int culprit = chain.get(chain.size() - 1);
        int inTheWay = painted ? fixedNode(wave, culprit) : wave.node(culprit);
        String origin = Cell.isLocked(wave.state(culprit)) ? " you locked" : painted ? " you painted" : "";
        int side = sideToward(wave.topology(), culprit, chain.get(chain.size() - 2));
        return new Objection(
                chain,
                refusal + "the " + quote(wave, inTheWay) + origin + " at "
                        + wave.topology().describe(culprit) + " " + need(wave, inTheWay, side, node) + ".");
    }

    private static String refusal(Wave wave, int cell, int node) {
        return quote(wave, node) + " can't stand at " + wave.topology().describe(cell) + ": ";
    }

    private static int fixedNode(Wave wave, int cell) {
        return Cell.isLocked(wave.state(cell)) ? wave.node(cell) : wave.painted(cell);
    }

    private static int sideToward(Topology topology, int from, int to) {
        return IntStream.range(0, topology.sides())
                .filter(side -> topology.neighbour(from, side) == to)
                .findFirst()
                .orElseThrow();
    }

    /** Names the smallest meta-tile that holds all the culprit's possible neighbours, other than more of itself. */
    private static String need(Wave wave, int culprit, int side, int refused) {
        MetaTree tree = wave.tileset().tree();
        Domains domains = wave.domains();
        int others = domains.minus(domains.support(domains.under(culprit), side), domains.under(culprit));
        BitSet needed = domains.terminals(others);
        return IntStream.range(0, tree.nodeCount())
                .filter(node -> !needed.isEmpty() && needed.stream().allMatch(tile -> tree.liesUnder(tile, node)))
                .filter(node -> node != tree.root() && node != refused)
                .boxed()
                .min(Comparator.comparingInt(node -> domains.size(domains.under(node))))
                .map(node -> "needs " + quote(wave, node) + " " + Side.phrase(side) + " it")
                .orElse("leaves no room for it");
    }

    /** A learned pattern's own name is a hash, so it goes by the symbol that it shows. */
    private static String quote(Wave wave, int node) {
        MetaTree tree = wave.tileset().tree();
        return wave.tileset().patternSize() > 1 && tree.isTerminal(node)
                ? "\"" + tree.name(tree.ancestry(node)[1]) + "\" pattern"
                : "\"" + tree.name(node) + "\"";
    }
}
