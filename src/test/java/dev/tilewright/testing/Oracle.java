package dev.tilewright.testing;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Wave;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

/**
 * Works out slowly and plainly what the solver must arrive at. It reads only a tileset's declared names and rules and a
 * grid's coordinates, so it shares no table and no algorithm with the solver.
 */
public final class Oracle {
    private final Tileset tileset;
    private final Topology topology;
    private final Map<String, BitSet> terminalsByName = new HashMap<>();
    /** By axis and terminal, the terminals that may follow it. */
    private final Map<Axis, BitSet[]> followers = new EnumMap<>(Axis.class);

    private final List<Pair> pairs = new ArrayList<>();

    /** Two cells, the second following the first along the axis. */
    private record Pair(Axis axis, int first, int second) {}

    private Oracle(Tileset tileset, Topology topology) {
        this.tileset = tileset;
        this.topology = topology;
        int count = tileset.terminals().size();
        for (int terminal = 0; terminal < count; terminal++) {
            terminalsByName.put(tileset.terminals().get(terminal).name(), only(terminal));
        }
        for (Axis axis : Axis.values()) {
            followers.put(axis, new BitSet[count]);
            Arrays.setAll(followers.get(axis), terminal -> new BitSet());
        }
        for (Rule rule : tileset.rules()) {
            BitSet second = terminalsUnder(rule.second());
            terminalsUnder(rule.first()).stream().forEach(first -> followers.get(rule.axis())[first].or(second));
        }
        for (int cell : topology.cells()) {
            pair(cell, Axis.X, topology.x(cell), topology.width(), 1);
            pair(cell, Axis.Y, topology.y(cell), topology.height(), topology.width());
            pair(cell, Axis.Z, topology.z(cell), topology.depth(), topology.width() * topology.height());
        }
    }

    /** The wave holds exactly the greatest arc-consistent domains under its cells' nodes, and counts its cells right. */
    public static void assertInvariant(Wave wave) {
        Oracle oracle = new Oracle(wave.tileset(), wave.topology());
        BitSet[] expected = oracle.domainsUnder(wave::node);
        oracle.prune(expected);
        int unfinished = 0;
        for (int cell : wave.topology().cells()) {
            BitSet actual = wave.domains().terminals(wave.domain(cell));
            if (actual.isEmpty() || !actual.equals(expected[cell])) {
                throw oracle.fault(cell, "holds " + actual + " but should hold " + expected[cell]);
            }
            if (wave.isUnfinished(cell) == oracle.isTerminal(wave.node(cell))) {
                throw oracle.fault(cell, "is wrongly flagged as finished or unfinished");
            }
            unfinished += wave.isUnfinished(cell) ? 1 : 0;
        }
        if (unfinished != wave.unfinishedCount()) {
            throw new AssertionError(unfinished + " cells are unfinished, not " + wave.unfinishedCount());
        }
    }

    /** Every cell holds a terminal that lies under its paint, and no two neighbours break a rule. */
    public static void assertValid(TileMap map) {
        Oracle oracle = new Oracle(map.tileset(), map.topology());
        for (int cell : map.topology().cells()) {
            if (!oracle.withinBorders(cell).get(map.node(cell))) {
                throw oracle.fault(
                        cell, "holds " + oracle.name(map.node(cell)) + ", which is unfinished or breaks a border");
            }
            if (!oracle.terminalsUnder(oracle.name(map.painted(cell))).get(map.node(cell))) {
                throw oracle.fault(
                        cell,
                        "holds " + oracle.name(map.node(cell)) + ", no terminal of " + oracle.name(map.painted(cell)));
            }
        }
        for (Pair pair : oracle.pairs) {
            int first = map.node(pair.first());
            int second = map.node(pair.second());
            if (!oracle.followers.get(pair.axis())[first].get(second)) {
                throw oracle.fault(
                        pair.first(),
                        "holds " + oracle.name(first) + " before " + oracle.name(second) + " on " + pair.axis());
            }
        }
    }

    /** Whether any finished map keeps this one's nodes, by trying them all. For tiny maps only. */
    public static boolean canBeFinished(TileMap map) {
        Oracle oracle = new Oracle(map.tileset(), map.topology());
        return oracle.canFill(
                oracle.domainsUnder(map::node), map.topology().cells().toArray(), 0);
    }

    private boolean canFill(BitSet[] domains, int[] cells, int filled) {
        if (!prune(domains)) {
            return false;
        }
        return filled == cells.length
                || domains[cells[filled]].stream().anyMatch(terminal -> {
                    BitSet[] tried = Arrays.stream(domains).map(Oracle::copy).toArray(BitSet[]::new);
                    tried[cells[filled]] = only(terminal);
                    return canFill(tried, cells, filled + 1);
                });
    }

    /** Sweeps all pairs until no terminal lacks a partner. False if that leaves a cell with nothing. */
    private boolean prune(BitSet[] domains) {
        for (boolean again = true; again; ) {
            again = false;
            for (Pair pair : pairs) {
                BitSet first = domains[pair.first()];
                BitSet second = domains[pair.second()];
                int before = first.cardinality() + second.cardinality();
                BitSet reachable = new BitSet();
                for (int terminal : first.stream().toArray()) {
                    BitSet allowed = followers.get(pair.axis())[terminal];
                    reachable.or(allowed);
                    first.set(terminal, allowed.intersects(second));
                }
                second.and(reachable);
                again |= first.cardinality() + second.cardinality() < before;
            }
        }
        return topology.cells().stream().noneMatch(cell -> domains[cell].isEmpty());
    }

    private void pair(int cell, Axis axis, int coordinate, int length, int stride) {
        boolean last = coordinate == length - 1;
        int next = last ? cell - coordinate * stride : cell + stride;
        if ((!last || topology.wraps(axis)) && topology.contains(next)) {
            pairs.add(new Pair(axis, cell, next));
        }
    }

    private BitSet[] domainsUnder(IntUnaryOperator nodeAt) {
        BitSet[] domains = new BitSet[topology.size()];
        Arrays.setAll(domains, cell -> copy(terminalsUnder(name(nodeAt.applyAsInt(cell)))));
        topology.cells().forEach((int cell) -> domains[cell].and(withinBorders(cell)));
        return domains;
    }

    private BitSet withinBorders(int cell) {
        // In the order of the sides: right, left, down, up, above, below.
        int[] place = {topology.x(cell), topology.y(cell), topology.z(cell)};
        int[] last = {topology.width() - 1, topology.height() - 1, topology.depth() - 1};
        BitSet allowed = copy(terminalsUnder("root"));
        BitSet confined = new BitSet();
        BitSet confinedHere = new BitSet();
        for (Border border : tileset.borders()) {
            int axis = border.side() / 2;
            if (border.wrapped()
                    || !topology.wraps(List.of(Axis.X, Axis.Y, Axis.Z).get(axis))) {
                confined.or(terminalsUnder(border.confined()));
                if (place[axis] == (border.side() % 2 == 0 ? last[axis] : 0)) {
                    allowed.and(terminalsUnder(border.tiles()));
                    confinedHere.or(terminalsUnder(border.confined()));
                }
            }
        }
        confined.stream().filter(terminal -> !confinedHere.get(terminal)).forEach(allowed::clear);
        return allowed;
    }

    private BitSet terminalsUnder(List<String> names) {
        BitSet terminals = new BitSet();
        names.forEach(name -> terminals.or(terminalsUnder(name)));
        return terminals;
    }

    private BitSet terminalsUnder(String name) {
        if (!terminalsByName.containsKey(name)) {
            List<String> children = tileset.metaTiles().stream()
                    .filter(metaTile -> metaTile.name().equals(name))
                    .flatMap(metaTile -> metaTile.children().stream())
                    .map(MetaTile.Child::name)
                    .toList();
            terminalsByName.put(name, terminalsUnder(children));
        }
        return terminalsByName.get(name);
    }

    private boolean isTerminal(int node) {
        return node < tileset.terminals().size();
    }

    private String name(int node) {
        return tileset.tree().key(node);
    }

    private AssertionError fault(int cell, String what) {
        return new AssertionError("Cell " + topology.describe(cell) + " " + what);
    }

    private static BitSet only(int terminal) {
        BitSet one = new BitSet();
        one.set(terminal);
        return one;
    }

    private static BitSet copy(BitSet terminals) {
        return (BitSet) terminals.clone();
    }
}
