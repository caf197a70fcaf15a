package dev.tilewright.layers;

import dev.tilewright.core.Chance;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntUnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/**
 * Grows a tree of ways between sites. One Dijkstra search serves for all of them: whenever it reaches a site, the way
 * there joins its sources, and only the cells that are now nearer are looked at again.
 */
final class Network {
    private static final int STEP = 8;

    /** Without a price on bends, a diagonal way is a staircase. */
    private static final int BEND = 16;

    /** Without some roughness, every way is an L. */
    private static final int ROUGHNESS = 40;

    private static final int ROUGH_SPOT = 4;

    private final Topology grid;
    private final IntUnaryOperator costAt;
    private final int[] distances;

    /** By cell, the side on which its way goes on toward the tree. */
    private final byte[] back;

    private final PriorityQueue<Long> frontier = new PriorityQueue<>();
    private final Map<Integer, int[]> unjoined = new HashMap<>();
    private final RoaringBitmap ways = new RoaringBitmap();

    /** A cell of cost 0 cannot be crossed. */
    Network(Topology grid, IntUnaryOperator costAt) {
        this.grid = grid;
        this.costAt = costAt;
        this.distances = new int[grid.size()];
        this.back = new byte[grid.size()];
        Arrays.fill(distances, Integer.MAX_VALUE);
    }

    /** The cells of the ways. Sites that cannot reach each other end up in separate trees. */
    RoaringBitmap joining(List<int[]> sites) {
        sites.forEach(site -> Arrays.stream(site).forEach(cell -> unjoined.put(cell, site)));
        for (int[] site : sites) {
            if (unjoined.containsKey(site[0])) {
                adopt(site);
                search();
            }
        }
        return ways;
    }

    private void adopt(int[] site) {
        for (int cell : site) {
            unjoined.remove(cell);
            reach(cell, 0);
        }
    }

    private void reach(int cell, int distance) {
        distances[cell] = distance;
        frontier.add((long) distance << Integer.SIZE | cell);
    }

    private void search() {
        while (!frontier.isEmpty() && !unjoined.isEmpty()) {
            long nearest = frontier.remove();
            int cell = (int) nearest;
            int[] site = unjoined.get(cell);
            if (site != null) {
                pave(cell);
                adopt(site);
            } else if (nearest >>> Integer.SIZE == distances[cell]) {
                spread(cell);
            }
        }
    }

    private void pave(int end) {
        int cell = end;
        for (; distances[cell] > 0; cell = grid.neighbour(cell, back[cell])) {
            ways.add(cell);
            reach(cell, 0);
        }
        ways.add(cell);
    }

    private void spread(int cell) {
        for (int side = 0; side < Side.FLAT; side++) {
            int next = grid.neighbour(cell, side);
            int cost = next == Topology.NONE ? 0 : costAt.applyAsInt(next);
            if (cost > 0) {
                boolean bends = distances[cell] > 0 && back[cell] != Side.opposite(side);
                int distance = distances[cell] + cost * STEP + (bends ? BEND : 0) + roughness(next);
                if (distance < distances[next]) {
                    back[next] = (byte) Side.opposite(side);
                    reach(next, distance);
                }
            }
        }
    }

    private int roughness(int cell) {
        return (int) (ROUGHNESS * Chance.unit(0, grid.wholeX(cell) / ROUGH_SPOT, grid.wholeY(cell) / ROUGH_SPOT));
    }
}
