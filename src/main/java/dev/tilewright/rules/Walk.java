package dev.tilewright.rules;

import dev.tilewright.core.grid.Flood;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Tiling;

/** Measures the shortest ways over some tiles of a finished map. A way follows edges if all those tiles have them. */
public final class Walk {
    private final Tiling map;
    private final Links links;
    private final int[] steps;
    private boolean arrived;
    private long cellsWalked;

    public Walk(Tiling map, Kind over) {
        this.map = map;
        Links edged = Links.of(over, Edges.AUTO, map);
        // Plain ground, such as a lawn beside a road, has no edges, and could never be entered by following them.
        this.links = edged.everyTileLeadsOn() ? edged : Links.of(over, Edges.IGNORE, map);
        this.steps = new int[map.topology().size()];
    }

    /** The cells at most so many steps from one, nearest first. */
    public int[] from(int start, int most) {
        return from(start, most, Topology.NONE);
    }

    /** How many steps it is from one cell to another; -1 if more than so many, or if there is no way. */
    public int between(int start, int goal, int most) {
        int[] reached = from(start, most, goal);
        return reached[reached.length - 1] == goal ? steps[goal] : -1;
    }

    /** Stops at the goal, which is then the last cell. */
    private int[] from(int start, int most, int goal) {
        arrived = start == goal;
        steps[start] = 0;
        Flood.Step onward = (cell, side, next) -> {
            if (arrived || steps[cell] == most || !links.join(map.node(cell), side, map.node(next))) {
                return false;
            }
            steps[next] = steps[cell] + 1;
            arrived = next == goal;
            cellsWalked++;
            return true;
        };
        return new Flood(map.topology(), cell -> true, onward).groupAt(start);
    }

    /** The work done so far. */
    public long cellsWalked() {
        return cellsWalked;
    }

    /** For a cell that the latest call of {@link #from} gave. */
    public int stepsTo(int cell) {
        return steps[cell];
    }
}
