package dev.tilewright.core.grid;

import dev.tilewright.core.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.roaringbitmap.RoaringBitmap;

/** Finds connected groups of cells. */
public final class Flood {
    private final Topology topology;
    private final IntPredicate member;
    private final Step step;

    /** Whether a group goes on from one of its cells into the neighbour on that side. */
    @FunctionalInterface
    public interface Step {
        boolean joins(int cell, int side, int neighbour);
    }

    public Flood(Topology topology, IntPredicate member, Step step) {
        this.topology = topology;
        this.member = member;
        this.step = step;
    }

    public static Flood of(Topology topology, IntPredicate member) {
        return new Flood(topology, member, (cell, side, neighbour) -> member.test(neighbour));
    }

    /** The connected groups of these cells. */
    public static List<int[]> groups(Topology topology, RoaringBitmap cells) {
        return of(topology, cells::contains).groupsAt(cells);
    }

    /** The same, but never leaving these cells. */
    public Flood within(RoaringBitmap cells) {
        return cells.getCardinality() == topology.size()
                ? this
                : new Flood(
                        topology, member, (cell, side, next) -> step.joins(cell, side, next) && cells.contains(next));
    }

    /** Every group with one of these cells in it. A group's cells are in order of their distance from its first. */
    public List<int[]> groupsAt(RoaringBitmap cells) {
        List<int[]> groups = new ArrayList<>();
        BitSet seen = new BitSet();
        IntList group = new IntList();
        cells.forEach((int first) -> {
            if (member.test(first) && !seen.get(first)) {
                groups.add(spread(first, seen, group));
            }
        });
        return groups;
    }

    /** The group of a cell that is in one, nearest first. */
    public int[] groupAt(int cell) {
        return spread(cell, new BitSet(), new IntList());
    }

    private int[] spread(int first, BitSet seen, IntList group) {
        group.clear();
        group.add(first);
        seen.set(first);
        for (int head = 0; head < group.size(); head++) {
            int cell = group.get(head);
            for (int side = 0; side < topology.sides(); side++) {
                int next = topology.neighbour(cell, side);
                if (next != Topology.NONE && !seen.get(next) && step.joins(cell, side, next)) {
                    seen.set(next);
                    group.add(next);
                }
            }
        }
        return group.toArray();
    }
}
