package dev.tilewright.art.dungeon;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Corner;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** All that is solid. Where it borders on open ground it is a built wall or, toward caverns alone, a cliff. */
final class Rock {
    /** The tag of a floor that wants a torch on the wall behind it. */
    static final String SCONCE = "sconce";

    /** The tag of floors that never run side by side with just one wall between them. */
    static final String ALOOF = "aloof";

    private static final String MATERIAL = "rock";
    private static final String BUILT = "built";

    private Rock() {}

    static Node define(Plan plan) {
        List<Node> walls = new ArrayList<>();
        List<Node> cliffs = new ArrayList<>();
        for (Blob blob : Blob.all()) {
            if (blob.filledCorners() == 4) {
                continue;
            }
            // The fullest shape that fits is taken, so that a wall never opens up the ground beside it.
            double weight = Sheet.filling(blob.filledCorners())
                    * StrictMath.pow(10, 4 - blob.closed().size())
                    / 100;
            walls(plan, blob).forEach(wall -> walls.add(wall.weighing(weight)));
            cliffs.add(plan.obstacle("cliff " + blob.label(), side -> cliff(blob, side), Cliffs.looks(blob))
                    .weighing(weight));
        }
        Sheet sheet = plan.sheet();
        Node cliff = sheet.group("cliff", 0x4e3b3e, cliffs).weighing(1e5);
        Node wall = sheet.group("wall", 0x414762, walls);
        // An even choice of stone gives every solid cell more entropy than a room or a corridor has, so rock is settled
        // after them. Otherwise it would flood the map, since bedrock makes all its neighbours solid.
        List<Node> stones = new ArrayList<>();
        for (Bedrock stone : Bedrock.values()) {
            Node mass = plan.obstacle("solid " + stone.label(), side -> Face.of(MATERIAL), stone.looks());
            stones.add(sheet.group(stone.label(), stone.color(), List.of(mass.weighing(1e9), cliff, wall)));
        }
        return sheet.group("rock", 0x2a2233, stones);
    }

    /**
     * Keeps the walls from ending at the corners where a floor is closed on both sides, since the floor would touch
     * another there diagonally.
     */
    static Face sealed(Face face, Side side, Set<Side> closed) {
        Face sealed = closed.contains(flank(side, side.start())) ? face.shunning("ends at start") : face;
        return closed.contains(flank(side, side.end())) ? sealed.shunning("ends at end") : sealed;
    }

    private static List<Node> walls(Plan plan, Blob blob) {
        List<Node> tiles = new ArrayList<>();
        String name = "wall " + blob.label();
        List<Look> looks = Masonry.looks(blob);
        Function<Side, Face> unlit = side -> wall(blob, side).shunning(SCONCE);
        if (blob.isStraight()) {
            // Either hand may be aloof, but not both.
            for (Side quiet : blob.closed()) {
                tiles.add(plan.obstacle(
                        name + " quiet " + quiet.label(),
                        side -> side == quiet ? unlit.apply(side).shunning(ALOOF) : unlit.apply(side),
                        looks));
            }
        } else {
            tiles.add(plan.obstacle(name, unlit, looks));
        }
        if (!blob.isOpen(Side.SOUTH)) {
            Function<Side, Face> lit =
                    side -> side == Side.SOUTH ? wall(blob, side).needing(SCONCE) : wall(blob, side);
            tiles.add(plan.obstacle("torch " + blob.label(), lit, Masonry.torchlit(blob)));
        }
        return tiles;
    }

    private static Face wall(Blob blob, Side side) {
        if (blob.isOpen(side)) {
            return blob.face(side, MATERIAL, "air").tagged(BUILT);
        }
        Face face = Kind.MASONRY.meeting(Kind.ROOM, Kind.FLANK, Kind.CAVE, Kind.SHORE);
        face = blob.isOpen(flank(side, side.start())) ? face : face.tagged("ends at start");
        return blob.isOpen(flank(side, side.end())) ? face : face.tagged("ends at end");
    }

    /** An inner corner shows a little cave floor, so only cliffs may lead up to it. Nor does a sliver hang on a wall. */
    private static Face cliff(Blob blob, Side side) {
        if (!blob.isOpen(side)) {
            return Kind.CLIFF.meeting(Kind.CAVE, Kind.SHORE);
        }
        Face face = blob.face(side, MATERIAL, "air");
        boolean notched =
                blob.notches().contains(side.start()) || blob.notches().contains(side.end());
        return notched || blob.isNarrow(side) ? face.shunning(BUILT) : face;
    }

    /** The other side at one of a side's corners. */
    private static Side flank(Side side, Corner corner) {
        return side.isHorizontal() ? corner.column() : corner.row();
    }
}
