package dev.tilewright.art.dungeon;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Side;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Floors for a room of any painted shape, and the faces that all room floors share. */
final class Rooms {
    static final String MATERIAL = "room";
    /** The tag of an edge along which a door may still come. */
    static final String DOOR_ALLOWED = "door allowed";
    /** The tag of a floor that lies along a wall. */
    static final String EDGE = "edge";

    private Rooms() {}

    static Node anyShape(Plan plan) {
        List<Node> tiles = new ArrayList<>();
        for (Blob blob : Blob.all()) {
            if (blob.filledCorners() < 4) {
                Function<Side, Face> faces = side -> blob.isOpen(side)
                        ? inward(blob, side).tagged(DOOR_ALLOWED)
                        : Kind.ROOM.meeting(Kind.MASONRY, Kind.DOORWAY, Kind.SHORE);
                int looks = blob.filledCorners() >= 2 ? 4 : 1;
                // The tightest shape that fits is taken, so that the room keeps to what was painted.
                tiles.add(plan.floor("floor " + blob.label(), faces, Paving.room(blob.closed(), looks))
                        .weighing(StrictMath.pow(10, blob.closed().size() + 3 - blob.filledCorners())));
            }
        }
        return plan.sheet().group("odd corners", 0x9c8d7e, tiles);
    }

    /** The face on an open side of a floor that touches a wall. */
    static Face inward(Blob blob, Side side) {
        return blob.face(side, MATERIAL, "wall").tagged(EDGE);
    }
}
