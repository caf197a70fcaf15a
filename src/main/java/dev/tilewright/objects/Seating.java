package dev.tilewright.objects;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.rules.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The objects put down so far, one to a cell. The cell that an object had before is kept for it. */
final class Seating {
    private final Topology grid;
    private final List<MapObject> seated = new ArrayList<>();
    private final BitSet taken = new BitSet();
    private final Map<Integer, Integer> keptFor = new HashMap<>();
    private final int lastOldId;
    private int newcomers;

    Seating(List<MapObject> before, Topology grid) {
        this.grid = grid;
        before.forEach(each -> keptFor.put(each.cell(grid), each.id()));
        lastOldId = before.stream().mapToInt(MapObject::id).max().orElse(0);
    }

    /** An object that has no place yet. It must be seated or given up before the next is made. */
    MapObject fresh(String kind, int anchor) {
        return new MapObject(lastOldId + newcomers + 1, kind, new Point(0, 0), anchor, false, false);
    }

    boolean isFreeFor(MapObject object, int cell) {
        return !taken.get(cell) && keptFor.getOrDefault(cell, object.id()) == object.id();
    }

    void add(MapObject object) {
        seated.add(object);
        taken.set(object.cell(grid));
        newcomers += object.id() > lastOldId ? 1 : 0;
    }

    int mark() {
        return seated.size();
    }

    void rewindTo(int mark) {
        while (seated.size() > mark) {
            MapObject last = seated.remove(seated.size() - 1);
            taken.clear(last.cell(grid));
            newcomers -= last.id() > lastOldId ? 1 : 0;
        }
    }

    /** By id. An object is made after its anchor, so that comes first. */
    List<MapObject> objects() {
        return seated.stream().sorted(Comparator.comparingInt(MapObject::id)).toList();
    }
}
