package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Chooser;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Depropagator;
import dev.tilewright.core.wave.Domains;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.roaringbitmap.RoaringBitmap;

/**
 * What there is to know about one cell. A finished cell, even a locked one, is looked at as if it alone were generated again.
 *
 * @param choosing the node among whose children the options are: the first on the way down that leaves a choice
 * @param options the children still possible, likeliest first
 * @param terminals how many terminals are still possible
 * @param entropy of that choice, in bits
 * @param restrictors the nearest painted or generated cells that rule something out here
 * @param restricted the cells in which this one rules something out
 */
public record Inspection(
        int cell,
        int choosing,
        List<Option> options,
        int terminals,
        double entropy,
        RoaringBitmap restrictors,
        RoaringBitmap restricted) {
    private static final int MOST_CELLS = 4096;

    public record Option(int node, double probability) {}

    /** Leaves the wave as it was, so it may be called in the middle of a run. */
    public static Inspection of(Draft draft, int cell) {
        Wave wave = draft.wave();
        Depropagator depropagator = new Depropagator(wave, new Propagator(wave));
        int state = wave.state(cell);
        RoaringBitmap restricted = restrictedBy(wave, depropagator, cell);
        int mark = wave.mark();
        if (!wave.isUnfinished(cell)) {
            depropagator.assign(
                    RoaringBitmap.bitmapOf(cell),
                    same -> Cell.released(
                            Cell.withLock(state, false), wave.tileset().paths()));
        }
        Chooser chooser = new Chooser(wave, draft.settings(), Job.wholeMap(Order.AUTO));
        List<Option> options = wave.isUnfinished(cell) ? firstRealChoice(wave, chooser, cell) : List.of();
        Inspection inspection = new Inspection(
                cell,
                wave.node(cell),
                options,
                wave.tileset().tree().clones().count(wave.domains().terminals(wave.domain(cell))),
                wave.isUnfinished(cell) ? chooser.entropy(cell) / Math.log(2) : 0,
                restrictorsOf(wave, cell),
                restricted);
        wave.rewindTo(mark);
        return inspection;
    }

    /** Takes the cell down its path for as long as there is only one way to go, and returns the options there. */
    private static List<Option> firstRealChoice(Wave wave, Chooser chooser, int cell) {
        MetaTree tree = wave.tileset().tree();
        while (true) {
            List<Option> options = chooser.probabilities(cell).entrySet().stream()
                    .map(option -> new Option(option.getKey(), option.getValue()))
                    .sorted(Comparator.comparingDouble(option -> -option.probability()))
                    .toList();
            int likeliest = options.get(0).node();
            boolean amongClones = tree.clones().isCloned(wave.node(cell));
            if (tree.isTerminal(likeliest) || (options.size() > 1 && !amongClones)) {
                return amongClones ? List.of(new Option(likeliest, 1)) : options;
            }
            int path = wave.tileset().paths().along(wave.path(cell), tree.edge(wave.node(cell), likeliest));
            wave.setState(cell, Cell.withPath(wave.state(cell), path));
        }
    }

    /** The cells that reopen when this one is erased, and the finished neighbours that it leaves less choice. */
    private static RoaringBitmap restrictedBy(Wave wave, Depropagator depropagator, int cell) {
        RoaringBitmap restricted = new RoaringBitmap();
        for (int side = 0; side < wave.topology().sides(); side++) {
            int neighbour = wave.topology().neighbour(cell, side);
            if (neighbour != Topology.NONE
                    && !wave.isUnfinished(neighbour)
                    && rulesOut(wave, wave.domain(cell), side, wave.painted(neighbour))) {
                restricted.add(neighbour);
            }
        }
        int mark = wave.mark();
        depropagator.assign(RoaringBitmap.bitmapOf(cell), same -> Cell.BLANK);
        Map<Integer, Integer> before = new HashMap<>();
        for (int change = mark; change < wave.mark(); change++) {
            before.putIfAbsent(wave.cellChangedAt(change), wave.domainBefore(change));
        }
        before.forEach((other, domain) -> {
            if (domain != wave.domain(other)) {
                restricted.add(other);
            }
        });
        wave.rewindTo(mark);
        restricted.remove(cell);
        return restricted;
    }

    /** Follows restrictions backward, through cells that only pass them on, to the nearest cells that they come from. */
    private static RoaringBitmap restrictorsOf(Wave wave, int start) {
        RoaringBitmap restrictors = new RoaringBitmap();
        RoaringBitmap seen = RoaringBitmap.bitmapOf(start);
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        while (!queue.isEmpty() && seen.getCardinality() < MOST_CELLS) {
            int cell = queue.remove();
            for (int side = 0; side < wave.topology().sides(); side++) {
                int from = wave.topology().neighbour(cell, side);
                int back = Side.opposite(side);
                if (from == Topology.NONE
                        || !rulesOut(wave, wave.domain(from), back, wave.node(cell))
                        || !seen.checkedAdd(from)) {
                    continue;
                }
                int node = wave.node(from);
                if (node != wave.tileset().tree().root()
                        && rulesOut(wave, wave.domains().under(node), back, wave.node(cell))) {
                    restrictors.add(from);
                } else {
                    queue.add(from);
                }
            }
        }
        return restrictors;
    }

    private static boolean rulesOut(Wave wave, int domain, int side, int nodeBeside) {
        Domains domains = wave.domains();
        int all = domains.under(nodeBeside);
        return domains.intersect(all, domains.support(domain, side)) != all;
    }
}
