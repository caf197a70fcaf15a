package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.EARTH4;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Looks;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.art.kit.Subsets;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Sandy tracks that join up with their neighbours, and the bridges that they become with water on both hands. */
final class Roads {
    private static final String MATERIAL = "road";
    private static final String PASSING = "passing road";

    /** The face of something that must have a track running past it. */
    static final Face FRONTAGE = Grass.FACE.needing(PASSING);

    private static final Face LANE = Face.of(Grass.MATERIAL, MATERIAL, Grass.MATERIAL);

    private static final Sprite STONE = Sprite.parse("ff.\nddd");
    private static final Sprite GRIT = Sprite.parse("d..\n..f");

    private Roads() {}

    static Node define(Sheet sheet, Node track) {
        List<Node> bridges = new ArrayList<>();
        for (List<Side> ends : List.of(List.of(Side.NORTH, Side.SOUTH), List.of(Side.WEST, Side.EAST))) {
            Subsets.of(ends).forEach(banks -> bridges.add(bridge(sheet, ends, new Blob(banks, Set.of()))));
        }
        return sheet.meta(
                "road",
                0x96663e,
                0,
                track,
                sheet.group("bridge", 0x6e4634, bridges).weighing(0));
    }

    static Node track(Sheet sheet) {
        List<Node> tiles = new ArrayList<>();
        for (Blob blob : Blob.all()) {
            List<Look> looks = Looks.series(blob, seed -> picture(blob, seed));
            String name = "track " + blob.label();
            if (!isStraight(blob)) {
                tiles.add(sheet.tile(name, side -> face(blob, side), looks).weighing(weight(blob)));
                continue;
            }
            // A straight piece may have water on either hand but not on both: there, only a bridge fits.
            for (Side dry : blob.closed()) {
                Function<Side, Face> faces =
                        side -> side == dry ? face(blob, side).shunning(Water.SHORE) : face(blob, side);
                tiles.add(sheet.tile(name + " dry " + dry.label(), faces, looks).weighing(weight(blob)));
            }
        }
        return sheet.group("track", 0xd6b074, tiles);
    }

    static Sprite picture(Blob blob, int seed) {
        Sprite dirt = Grain.strew(Sprite.filled(TILE, TILE, EARTH4), seed, GRIT, STONE, GRIT.mirrored());
        return Verge.round(
                dirt, (x, y) -> blob.depth(x, y) - 3 + 0.8 * Grain.tiled(8, 2, x, y) + Grain.inner(seed, 8, x, y));
    }

    private static Face face(Blob blob, Side side) {
        Face face = blob.face(side, MATERIAL, Grass.MATERIAL);
        return side == Side.NORTH && blob.isOpen(Side.WEST) && blob.isOpen(Side.EAST) ? face.tagged(PASSING) : face;
    }

    private static boolean isStraight(Blob blob) {
        return blob.closed().size() == 2 && blob.isOpen(Side.NORTH) == blob.isOpen(Side.SOUTH);
    }

    /** Painted roads are settled by their shape. The weights steer lanes, which grow from cottages: onward, mostly. */
    private static double weight(Blob blob) {
        if (blob.filledCorners() > 0) {
            return 0.001 * blob.filledCorners();
        }
        return switch (blob.closed().size()) {
            case 2 -> isStraight(blob) ? 9 : 1.5;
            case 1 -> 0.3;
            case 0 -> 0.05;
            default -> 3;
        };
    }

    /** A bridge over water of the given shape, which is closed where the bridge meets a bank. */
    private static Node bridge(Sheet sheet, List<Side> ends, Blob water) {
        String name = "bridge " + ends.get(0).label() + "-" + ends.get(1).label();
        Function<Side, Face> faces = side -> {
            if (!ends.contains(side)) {
                return water.face(side, Water.MATERIAL, Grass.MATERIAL).apart("bridge");
            }
            return water.isOpen(side) ? Face.of("deck") : LANE;
        };
        Sprite picture = Bridge.picture(water, ends.contains(Side.NORTH));
        String part = water.closed().isEmpty() ? " span" : " bank " + water.label();
        return sheet.tile(name + part, faces, Looks.only(picture));
    }
}
