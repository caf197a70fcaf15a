package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.WATER0;
import static dev.tilewright.art.kit.Ink.WATER1;
import static dev.tilewright.art.kit.Ink.WATER3;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Corner;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Underground water. A bank lies wholly inside the water's cell.
 *
 * @param pool the broad water that caverns make, which always leaves a path round it
 * @param water that of any painted shape, right up to walls and floors
 */
record Pools(Node pool, Node water) {
    private static final String MATERIAL = "water";
    private static final Sprite RIPPLE = Sprite.parse(".vvv..\nv...vv");
    private static final Sprite GLINT = Sprite.parse("vwv");
    private static final Sprite DRIP = Sprite.parse("""
            ..vvvv..
            .v....v.
            v..xw..v
            .v....v.
            ..vvvv..
            """);

    static Pools define(Plan plan) {
        List<Node> broad = new ArrayList<>();
        List<Node> any = new ArrayList<>();
        Face ringed = Kind.SHORE.meeting(Kind.CAVE).needing(Caverns.CLEARING);
        Face free = Kind.SHORE.meeting(Kind.CAVE, Kind.CLIFF, Kind.MASONRY, Kind.ROOM, Kind.FLANK);
        for (Blob blob : Blob.all()) {
            int features = blob.closed().size() + blob.notches().size();
            if (features == 0) {
                List<Look> looks = Tint.SOIL.series(10, Pools::ripples, 0.05, List.of(Props.at(DRIP, 4, 5)));
                broad.add(plan.obstacle("open water", side -> Face.of(MATERIAL), looks)
                        .weighing(Sheet.filling(2)));
                continue;
            }
            List<Look> looks = Tint.SOIL.series(features <= 2 ? 3 : 1, seed -> picture(blob, seed));
            double weight = StrictMath.pow(10, blob.filledCorners());
            if (features == 1 || isOuterCorner(blob)) {
                broad.add(plan.obstacle("pool " + blob.label(), faces(blob, ringed), looks)
                        .weighing(weight));
            }
            any.add(plan.obstacle("bank " + blob.label(), faces(blob, free), looks)
                    .weighing(StrictMath.pow(10, features)));
        }
        Sheet sheet = plan.sheet();
        Node pool = sheet.group("pool", 0x2a4a86, broad);
        return new Pools(
                pool,
                sheet.meta(
                        "water", 0x3470b4, 0, sheet.group("bank", 0x52a6d6, any).weighing(1_000_000), pool));
    }

    private static Function<Side, Face> faces(Blob blob, Face shore) {
        return side -> blob.isOpen(side) ? blob.face(side, MATERIAL, "soil") : shore;
    }

    private static Sprite picture(Blob blob, int seed) {
        Sprite ripples = ripples(seed);
        return Caverns.soil(0).with((x, y) -> {
            double broad = 1 - blob.narrowness(x, y);
            double margin =
                    2 + 1.6 * broad + (1 + broad) * Grain.inner(seed + 4, 8, x, y) + 0.5 * Grain.tiled(2, 4, x, y);
            double depth = depth(blob, x, y) - margin;
            if (depth < 0) {
                return depth > -1.2 ? Tint.LIGHT : CLEAR;
            }
            // The water lies sunk, so the far bank shows its face.
            double belowBank = Math.min(depth, depth + 6 * (depth(blob, x, y - 0.4) - depth(blob, x, y)));
            if (belowBank < 0) {
                return Tint.DARK;
            }
            return belowBank < 1 ? WATER3 : belowBank < 3 + (x + y) % 2 ? WATER1 : ripples.at(x, y);
        });
    }

    /** As the blob's, but with outer corners fully rounded, so that the smallest pool is no diamond. */
    private static double depth(Blob blob, double x, double y) {
        if (!isOuterCorner(blob)) {
            return blob.depth(x, y);
        }
        Corner middle = Corner.at(blob.isOpen(Side.EAST), blob.isOpen(Side.SOUTH));
        return TILE - StrictMath.hypot(x + 0.5 - middle.x(), y + 0.5 - middle.y());
    }

    private static boolean isOuterCorner(Blob blob) {
        return blob.closed().size() == 2 && blob.filledCorners() == 1;
    }

    private static Sprite ripples(int seed) {
        Sprite still = Sprite.filled(TILE, TILE, WATER0);
        return seed % 3 == 0
                ? still
                : seed % 3 == 1
                        ? Grain.strew(still, seed, RIPPLE)
                        : Grain.strew(still, seed, GLINT, GLINT.recoloured("w", "v"));
    }
}
