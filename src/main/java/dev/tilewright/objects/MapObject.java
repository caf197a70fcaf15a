package dev.tilewright.objects;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.rules.Point;

/**
 * One object on a map.
 *
 * @param id from 1 up; it stays the same when the object moves
 * @param anchor the id of the object that it is linked to, or {@link #FREE}
 * @param misplaced whether a pin holds it where its kind does not allow it
 */
public record MapObject(int id, String kind, Point at, int anchor, boolean pinned, boolean misplaced) {
    public static final int FREE = 0;

    /** Its cell, or {@link Topology#NONE} if a resize has left it outside and it is yet to be moved. */
    public int cell(Topology grid) {
        int cell = grid.find(at.x(), at.y(), at.z());
        return cell != Topology.NONE && pointOf(cell, grid).equals(at) ? cell : Topology.NONE;
    }

    static Point pointOf(int cell, Topology grid) {
        return new Point(grid.x(cell), grid.y(cell), grid.z(cell));
    }

    MapObject movedTo(Point place) {
        return new MapObject(id, kind, place, anchor, pinned, misplaced);
    }

    MapObject withState(boolean nowPinned, boolean nowMisplaced) {
        return new MapObject(id, kind, at, anchor, nowPinned, nowMisplaced);
    }
}
