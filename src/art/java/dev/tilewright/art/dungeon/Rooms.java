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
                        ? blob.face(side, MATERIAL, "wall").tagged(DOOR_ALLOWED).tagged(Interiors.PLAIN)
                        : Kind.ROOM.meeting(Kind.MASONRY, Kind.DOORWAY, Kind.SHORE);
                int looks = blob.filledCorners() >= 2 ? 4 : 1;

                tiles.add(plan.floor("floor " + blob.label(), faces, Paving.room(blob.closed(), looks))
                        .weighing(weight(blob)));
            }
        }
        return plan.sheet().group("odd corners", 0x9c8d7e, tiles);
    }

    /**
     * The tightest shape that fits is taken, so that a room keeps to what was painted. A plain side gives way to a
     * chamber's, which brings torches, furniture and doors.
     */
    private static double weight(Blob blob) {
        int walls = blob.closed().size();
        return walls == 0 ? 0.01 : walls == 1 && blob.notches().isEmpty() ? 1 : StrictMath.pow(100, walls);
    }

    /** The face on an open side of a chamber's floor that touches a wall. */
    static Face inward(Blob blob, Side side) {
        return blob.face(side, MATERIAL, "wall").tagged(EDGE);
    }
}
