package dev.tilewright.art.dungeon;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Corner;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Rectangular rooms. The floor along the north and west walls counts down to the far corner, which fixes the size and
 * spaces the torches. The floor along the south and east walls has one door wherever a way can lead on, and one at least.
 *
 * @param sizes the north-west corners, each weighing how often it is tried among a thousand cells
 * @param surround all other floor that lies along a wall
 */
record Chambers(List<Node> sizes, Node surround) {
    private static final Span WIDTH = new Span(Side.NORTH, Side.WEST, Side.EAST, 8);
    private static final Span HEIGHT = new Span(Side.WEST, Side.NORTH, Side.SOUTH, 6);
    /** Every so many cells a wall has no door: a torch, if it is the north wall. */
    private static final int SPACING = 3;

    private static final String DOOR_OWED = "door owed";
    private static final String DOORLESS = "doorless";
    private static final Face WALL = Kind.ROOM.meeting(Kind.MASONRY);
    private static final Face DOOR = Kind.ROOM.meeting(Kind.DOORWAY);
    private static final Face WALL_OR_DOOR = Kind.ROOM.meeting(Kind.MASONRY, Kind.DOORWAY);

    /** The floor along a wall, with at most so many cells between its corners. */
    private record Span(Side wall, Side back, Side ahead, int most) {
        /** The face toward the far corner, from a cell so many steps before it. */
        Face leaving(Face face, int steps) {
            return face.tagged(tag(steps));
        }

        /** The face toward the near corner. Floors that do not count may come before any cell. */
        Face entering(Face face, int steps) {
            Face entering = face;
            for (int before = 1; before <= most + 1; before++) {
                entering = before == steps + 1 ? entering : entering.shunning(tag(before));
            }
            return entering;
        }

        Face face(Side side, int steps, Face outward) {
            Face face = side == wall ? outward : Rooms.inward(along(wall), side);
            return side == back ? entering(face, steps) : side == ahead ? leaving(face, steps) : face;
        }

        private static String tag(int steps) {
            return steps + " to go";
        }
    }

    private record Size(String name, int width, int height, double weight) {}

    private static final List<Size> SIZES = List.of(
            new Size("great hall", 9, 8, 17),
            new Size("gallery", 10, 5, 13),
            new Size("nave", 6, 7, 12),
            new Size("guardroom", 7, 5, 14),
            new Size("closet", 4, 4, 12));

    static Chambers define(Plan plan) {
        List<Node> edges = new ArrayList<>();
        for (int steps = 1; steps <= WIDTH.most(); steps++) {
            edges.addAll(north(plan, steps));
        }
        for (int steps = 1; steps <= HEIGHT.most(); steps++) {
            edges.add(west(plan, steps));
        }
        edges.add(backDoor(plan, WIDTH));
        edges.add(backDoor(plan, HEIGHT));
        edges.addAll(withOneDoor(plan, Side.SOUTH, Side.WEST, Side.EAST));
        edges.addAll(withOneDoor(plan, Side.EAST, Side.NORTH, Side.SOUTH));
        edges.addAll(corner(plan, Corner.NORTH_EAST, Set.of()));
        edges.addAll(corner(plan, Corner.SOUTH_WEST, Set.of()));
        // Either of the two walls that meet last may go without a door, but not both.
        edges.addAll(corner(plan, Corner.SOUTH_EAST, Set.of(Side.NORTH)));
        edges.addAll(corner(plan, Corner.SOUTH_EAST, Set.of(Side.WEST)));
        List<Node> sizes = SIZES.stream().map(size -> firstCorner(plan, size)).toList();
        return new Chambers(sizes, plan.sheet().group("surround", 0x7b6c68, edges));
    }

    /** The north-west corner, which starts both counts and so settles the whole room's size. */
    private static Node firstCorner(Plan plan, Size size) {
        Blob blob = along(Side.NORTH, Side.WEST);
        Function<Side, Face> faces = side -> switch (side) {
            case EAST -> WIDTH.leaving(Rooms.inward(blob, side), size.width() - 1);
            case SOUTH -> HEIGHT.leaving(Rooms.inward(blob, side), size.height() - 1);
            case NORTH, WEST -> Rock.sealed(WALL, side, blob.closed());
        };
        List<Look> looks =
                Tint.SANDSTONE.series(2, seed -> Paving.flagstones(blob.closed(), seed), 0.5, List.of(Props.COBWEB));
        return plan.floor(size.name(), faces, looks).weighing(size.weight());
    }

    private static List<Node> north(Plan plan, int steps) {
        String name = "north side " + steps;
        Set<Side> walls = Set.of(Side.NORTH);
        if (steps % SPACING == 1) {
            List<Look> lit = Tint.SANDSTONE.series(3, seed -> Paving.torchlit(Paving.flagstones(walls, seed)));
            return List.of(plan.floor(name, side -> WIDTH.face(side, steps, WALL.tagged(Rock.SCONCE)), lit));
        }
        return List.of(
                plan.floor(name, side -> WIDTH.face(side, steps, WALL_OR_DOOR), Paving.room(walls, 4))
                        .weighing(0.6),
                plan.obstacle(
                                "furniture " + steps,
                                side -> side == Side.SOUTH
                                        ? WIDTH.face(side, steps, WALL).apart(Interiors.BULKY)
                                        : WIDTH.face(side, steps, WALL),
                                Tint.SANDSTONE.each(Furniture.ALONG_WALLS, seed -> Paving.flagstones(walls, 0)))
                        .weighing(0.5));
    }

    private static Node west(Plan plan, int steps) {
        Face outward = steps % SPACING == 1 ? WALL : WALL_OR_DOOR;
        return plan.floor(
                "west side " + steps, side -> HEIGHT.face(side, steps, outward), Paving.room(Set.of(Side.WEST), 4));
    }

    /** A door to the north or west, besides those that other rooms' corridors open there. */
    private static Node backDoor(Plan plan, Span span) {
        return plan.floor(
                        span.wall().label() + " side at door",
                        side -> span.face(side, 2, DOOR),
                        Paving.room(Set.of(span.wall()), 2))
                .weighing(8);
    }

    private static List<Node> withOneDoor(Plan plan, Side wall, Side back, Side ahead) {
        Face run = Rooms.inward(along(wall), back);
        Face awaited = run.needing(Rooms.DOOR_ALLOWED);
        Function<List<Face>, Function<Side, Face>> faces = backOutAhead -> side -> {
            int index = List.of(back, wall, ahead).indexOf(side);
            return index < 0 ? Rooms.inward(along(wall), side) : backOutAhead.get(index);
        };
        String name = wall.label() + " side ";
        List<Look> looks = Paving.room(Set.of(), 8);
        return List.of(
                plan.floor(name + "before door", faces.apply(List.of(awaited, WALL, owing(run))), looks),
                plan.floor(name + "at door", faces.apply(List.of(awaited, DOOR, run)), looks)
                        .weighing(0.5),
                plan.floor(
                        name + "after door",
                        faces.apply(List.of(run.shunning(DOOR_OWED).shunning(DOORLESS), WALL, run)),
                        looks),
                plan.floor(
                                name + "without door",
                                faces.apply(List.of(run.needing(DOORLESS), WALL, run.tagged(DOORLESS))),
                                looks)
                        .weighing(1e-6));
    }

    /** A corner, bare and with stores in it. The wall that comes in on a side of {@code doors} must have had a door. */
    private static List<Node> corner(Plan plan, Corner corner, Set<Side> doors) {
        Blob blob = along(corner.row(), corner.column());
        Function<Side, Face> faces = side -> {
            if (!blob.isOpen(side)) {
                return Rock.sealed(WALL, side, blob.closed());
            }
            Face face = turning(corner, side, Rooms.inward(blob, side));
            return doors.contains(side) ? face.shunning(DOORLESS) : face;
        };
        List<Sprite> webs = corner.row() == Side.NORTH ? List.of(Props.COBWEB.mirrored()) : List.of();
        IntFunction<Sprite> floor = seed -> Paving.flagstones(blob.closed(), seed);
        String suffix =
                doors.stream().map(side -> " with door to " + side.label()).collect(Collectors.joining());
        Node bare = plan.floor(corner.label() + " corner" + suffix, faces, Tint.SANDSTONE.series(2, floor, 0.5, webs));
        Node stores = plan.obstacle(
                corner.label() + " stores" + suffix, faces, Tint.SANDSTONE.each(Furniture.IN_CORNERS, floor));
        // Corners are forced in a chamber. Their weight only keeps a painted room from running on.
        return List.of(bare.weighing(100), stores.weighing(100));
    }

    /** A corner starts or ends what runs along each of its two walls. */
    private static Face turning(Corner corner, Side side, Face face) {
        Side wall = side.isHorizontal() ? corner.column() : corner.row();
        boolean starts = side == Side.EAST || side == Side.SOUTH;
        if (wall == Side.SOUTH || wall == Side.EAST) {
            return starts ? owing(face).tagged(DOORLESS) : face.shunning(DOOR_OWED);
        }
        return (wall == Side.NORTH ? WIDTH : HEIGHT).entering(face, 0);
    }

    private static Face owing(Face face) {
        return face.tagged(Rooms.DOOR_ALLOWED).tagged(DOOR_OWED);
    }

    private static Blob along(Side... walls) {
        return new Blob(Set.of(walls), Set.of());
    }
}
