package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Looks;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.art.kit.Subsets;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A house in whatever shape is painted. A cell with no house below it is front wall and every other cell is roof. The
 * rules count doors along each wall, so that a wall that stands free at both ends has exactly one. No house runs off
 * the map, so its lowest wall is always such a wall.
 */
final class Houses {
    private static final int HIP = 6;
    private static final int LOW_ROOF = 7;

    /** Where any house ends. Two such faces never meet, so painted cells join into one house. */
    static final Face OUTSIDE = Grass.FACE.apart("house");

    private static final Face ROOF = Face.of("roof");
    private static final Face EAVES = Face.of("eaves");
    private static final String CORNER_PIECE = "corner piece";
    private static final String ROOF_END = "roof end";

    /** What lies at one end of a piece of wall. */
    private enum End {
        CORNER("corner", OUTSIDE),
        WING("wing", Grass.FACE.needing(ROOF_END)),
        BEFORE_DOOR("before door", Face.of("wall before door")),
        AFTER_DOOR("after door", Face.of("wall after door"));

        private final String label;

        @SuppressWarnings("ImmutableEnumChecker") // A face's sets are unmodifiable.
        private final Face face;

        End(String label, Face face) {
            this.label = label;
            this.face = face;
        }
    }

    private Houses() {}

    static Node define(Sheet sheet, Node cottage) {
        List<Node> parts = new ArrayList<>();
        for (boolean low : List.of(false, true)) {
            for (End west : End.values()) {
                for (End east : End.values()) {
                    boolean doorDue = west == End.CORNER || west == End.BEFORE_DOOR;
                    if (doorDue || east != End.BEFORE_DOOR) {
                        parts.add(wall(
                                sheet, west, east, doorDue && (east == End.CORNER || east == End.AFTER_DOOR), low));
                    }
                }
            }
        }
        List<Node> roofs = Subsets.of(List.of(Side.values())).stream()
                .map(ends -> roof(sheet, ends))
                .toList();
        // The walls have no group of their own: no blob can be all wall, so it would make no sense as a brush.
        parts.add(sheet.group("roof", 0x8e3638, roofs).weighing(60));
        Node building = sheet.group("building", 0xda7448, parts);
        Node house = sheet.meta("house", 0xba4e3e, 0, building, cottage.weighing(0));
        sheet.keepWhole(house, Grass.FACE);
        return house;
    }

    private static Node wall(Sheet sheet, End west, End east, boolean door, boolean low) {
        Function<Side, Face> faces = side -> switch (side) {
            case NORTH -> low ? OUTSIDE : EAVES;
            case SOUTH -> OUTSIDE;
            case WEST -> face(west, east, door);
            case EAST -> face(east, west, door);
        };
        Sprite bare = Grass.BARE.with(Masonry.wall(TILE, TILE, west == End.CORNER, east == End.CORNER), 0, 0);
        Set<Side> ends = EnumSet.of(Side.NORTH, Side.SOUTH);
        if (west == End.CORNER) {
            ends.add(Side.WEST);
        }
        if (east == End.CORNER) {
            ends.add(Side.EAST);
        }
        int left = 5 + (west == End.CORNER ? 1 : 0) - (east == End.CORNER ? 2 : 0);
        List<Sprite> fronts = door
                ? List.of(bare.with(Masonry.DOOR, left - 1, 3))
                : Stream.of(Masonry.WINDOW, Masonry.FLOWERED_WINDOW)
                        .map(window -> bare.with(window, left, low ? 6 : 3))
                        .toList();
        Sprite roof = Masonry.roof(TILE, LOW_ROOF, ends, HIP / 2);
        List<Look> looks = Looks.series(fronts.size(), i -> low ? fronts.get(i).with(roof, 0, 0) : fronts.get(i));
        String name = (low ? "low " : "") + (door ? "door " : "wall ") + west.label + " to " + east.label;
        return sheet.tile(name, faces, looks).weighing(closing(ends.size() - (low ? 1 : 2)) * (door ? 2 : 1));
    }

    /** A door is in a corner piece only where the wall is too short to have a middle. */
    private static Face face(End end, End other, boolean door) {
        if (other != End.CORNER || end == End.CORNER) {
            return end.face;
        }
        Face face = end.face.tagged(CORNER_PIECE);
        return door ? face.needing(CORNER_PIECE) : face;
    }

    /** The weight of a piece that ends on so many sides, such that a house ends wherever it can. */
    private static double closing(int ends) {
        return StrictMath.pow(30, ends);
    }

    private static Node roof(Sheet sheet, Set<Side> ends) {
        Function<Side, Face> faces = side -> {
            if (!ends.contains(side)) {
                return ROOF;
            }
            return side == Side.SOUTH ? EAVES : OUTSIDE.tagged(ROOF_END);
        };
        Sprite roof = Grass.BARE.with(Masonry.roof(TILE, TILE, ends, HIP), 0, 0);
        List<Look> looks = new ArrayList<>(Looks.only(roof));
        if (!ends.contains(Side.WEST) && !ends.contains(Side.EAST)) {
            looks.add(
                    ends.contains(Side.NORTH)
                            ? roof.with(Masonry.CHIMNEY, 5, 1).look(0.3)
                            : roof.with(Masonry.DORMER, 3, 3).look(ends.isEmpty() ? 0.12 : 0.5));
        }
        return sheet.tile("roof " + new Blob(ends, Set.of()).label(), faces, looks)
                .weighing(closing(
                        (int) ends.stream().filter(side -> side != Side.SOUTH).count()));
    }
}
