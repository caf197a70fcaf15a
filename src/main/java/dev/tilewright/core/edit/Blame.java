package dev.tilewright.core.edit;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.wave.Domains;
import dev.tilewright.core.wave.Rim;
import dev.tilewright.core.wave.Wave;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;

/** Follows the consequences of one tile outward, breadth first and beside the wave, until they clash with something. */
final class Blame {
    private static final int MOST_STEPS = 50_000;

    private final Wave wave;
    private final IntBinaryOperator allowed;
    private final IntUnaryOperator nodeAt;
    private final Map<Integer, Integer> narrowed = new HashMap<>();
    /** By cell, the neighbour through which the consequences first reached it. */
    private final Map<Integer, Integer> causes = new HashMap<>();

    private boolean clashed;

    private Blame(Wave wave, IntBinaryOperator allowed, IntUnaryOperator nodeAt) {
        this.allowed = allowed;
        this.wave = wave;
        this.nodeAt = nodeAt;
    }

    /** The shortest chain from the cell to one whose node, as given by {@code nodeAt}, rules this one out; or none. */
    static List<Integer> chain(Wave wave, int cell, int node, IntUnaryOperator nodeAt) {
        return new Blame(wave, wave::allowed, nodeAt).follow(cell, node);
    }

    /** Whether the node cannot stand in the cell even on a blank map with this rim. */
    static boolean clashes(Wave wave, Rim rim, int cell, int node) {
        Blame blame = new Blame(
                wave,
                (at, under) -> rim.allowed(wave.domains(), at, under),
                any -> wave.tileset().tree().root());
        blame.follow(cell, node);
        return blame.clashed || blame.domain(cell) == Domains.EMPTY;
    }

    private List<Integer> follow(int start, int node) {
        Domains domains = wave.domains();
        Deque<Integer> queue = new ArrayDeque<>(List.of(start));
        narrowed.put(start, allowed.applyAsInt(start, node));
        causes.put(start, Topology.NONE);
        for (int steps = 0; !queue.isEmpty() && steps < MOST_STEPS; steps++) {
            int cell = queue.remove();
            for (int side = 0; side < wave.topology().sides(); side++) {
                int next = wave.topology().neighbour(cell, side);
                if (next == Topology.NONE) {
                    continue;
                }
                int left = domains.intersect(domain(next), domains.support(domain(cell), side));
                if (left != domain(next)) {
                    causes.putIfAbsent(next, cell);
                    if (left == Domains.EMPTY) {
                        clashed = true;
                        List<Integer> chain = chainToCulprit(next);
                        return chain.isEmpty() ? chainToCulprit(cell) : chain;
                    }
                    narrowed.put(next, left);
                    queue.add(next);
                }
            }
        }
        return List.of();
    }

    private int domain(int cell) {
        return narrowed.getOrDefault(cell, allowed.applyAsInt(cell, nodeAt.applyAsInt(cell)));
    }

    /** The way from the start to the last cell before this one, or this one, that is not free. */
    private List<Integer> chainToCulprit(int clash) {
        List<Integer> chain = new ArrayList<>();
        for (int cell = clash; cell != Topology.NONE; cell = causes.getOrDefault(cell, Topology.NONE)) {
            if (!chain.isEmpty()
                    || nodeAt.applyAsInt(cell) != wave.tileset().tree().root()) {
                chain.add(0, cell);
            }
        }
        return chain.size() < 2 ? List.of() : chain;
    }
}
