package dev.tilewright.rules;

import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/** Where to add or take away cells of a kind so that the map still looks whole. */
record Cures(Tiling map, Survey survey) {
    /** The side of the squares within which growth is equally quick. It gives outlines their bays. */
    private static final int GRAIN = 3;

    /** So many cells that are not of the kind but could be, spreading from those that are; or from any, if none is. */
    IntStream growing(RoaringBitmap region, Kind kind, int count) {
        record Reached(int cell, double time) {}
        RoaringBitmap free = free(region, kind);
        RoaringBitmap seeds = Cells.where(free, cell -> touches(cell, kind));
        Queue<Reached> front =
                new PriorityQueue<>(Comparator.comparingDouble(Reached::time).thenComparingInt(Reached::cell));
        (seeds.isEmpty() ? survey.some(free.stream(), 1) : seeds.stream())
                .forEach(cell -> front.add(new Reached(cell, delay(cell))));
        IntList taken = new IntList();
        while (taken.size() < count && !front.isEmpty()) {
            Reached next = front.remove();
            if (free.checkedRemove(next.cell())) {
                taken.add(next.cell());
                neighbours(next.cell())
                        .filter(free::contains)
                        .forEach(cell -> front.add(new Reached(cell, next.time() + delay(cell))));
            }
        }
        return Arrays.stream(taken.toArray());
    }

    private double delay(int cell) {
        Topology topology = map.topology();
        return 0.2 + survey.draw(topology.cell(topology.x(cell) / GRAIN, topology.y(cell) / GRAIN));
    }

    /** So many cells that could begin a group of their own. */
    IntStream seeding(RoaringBitmap region, Kind kind, int count) {
        RoaringBitmap free = free(region, kind);
        RoaringBitmap apart = Cells.where(free, cell -> !touches(cell, kind));
        return survey.some((apart.isEmpty() ? free : apart).stream(), count);
    }

    /** So many cells of the groups that could be of another kind: whole groups, and one end of the last. */
    IntStream shrinking(List<int[]> groups, Kind kind, int count) {
        return survey.some(IntStream.range(0, groups.size()), groups.size())
                .flatMap(number -> {
                    int[] group = groups.get(number);
                    return IntStream.range(0, group.length)
                            .map(at -> group[survey.draw(group[0]) < 0.5 ? at : group.length - 1 - at]);
                })
                .filter(cell -> isFree(cell, kind.others()))
                .limit(count);
    }

    private RoaringBitmap free(RoaringBitmap region, Kind kind) {
        return Cells.where(region, cell -> !kind.has(map.node(cell)) && isFree(cell, kind));
    }

    private boolean isFree(int cell, Kind kind) {
        return map.couldHold(cell, kind) && survey.cells().contains(cell);
    }

    private boolean touches(int cell, Kind kind) {
        return neighbours(cell).anyMatch(next -> kind.has(map.node(next)));
    }

    private IntStream neighbours(int cell) {
        return IntStream.range(0, map.topology().sides())
                .map(side -> map.topology().neighbour(cell, side))
                .filter(next -> next != Topology.NONE);
    }
}
