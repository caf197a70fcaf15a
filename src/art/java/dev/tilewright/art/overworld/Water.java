package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.SHADE;
import static dev.tilewright.art.kit.Ink.WATER3;
import static dev.tilewright.art.kit.Ink.WATER4;
import static dev.tilewright.art.kit.Ink.WATER5;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Corner;
import dev.tilewright.art.kit.Corners;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Looks;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Lakes and rivers. A shore lies wholly inside the water's cell, strand and all, so anything may stand beside it. The
 * shores of broad water come again with sand behind them, for beaches.
 */
final class Water {
    static final String MATERIAL = "water";
    /** The tag of every face on which water ends. */
    static final String SHORE = MATERIAL;
    /** The tag of a shore that also comes with sand behind it. */
    static final String BROAD_SHORE = "broad shore";

    private static final Sprite WAVE = Sprite.parse(".yy..\ny..yy");
    private static final Sprite GLINT = Sprite.parse("yyy");
    private static final Sprite LILIES = Sprite.parse("""
            .554.....
            55.44....
            44443....
            w333w.54.
            .www.5443
            .....w33w
            """);

    private Water() {}

    static Node define(Sheet sheet) {
        List<Node> shores = new ArrayList<>();
        List<Node> beaches = new ArrayList<>();
        for (Blob water : Blob.all()) {
            if (water.filledCorners() == 4) {
                continue;
            }
            shores.add(shore(sheet, "shore " + water.label(), water, water));
            for (Blob sand : Blob.all()) {
                if (isBroad(water) && !sand.equals(water) && surrounds(sand, water)) {
                    beaches.add(shore(sheet, "beach " + water.label() + " on sand " + sand.label(), water, sand));
                }
            }
        }
        List<Look> open = new ArrayList<>(Looks.series(10, Water::ripples));
        open.add(ripples(0).with(LILIES, 3, 5).look(0.35));
        open.add(ripples(0)
                .with(LILIES.mirrored().with(Sprite.parse(".Q\nQzQ"), 5, 0), 5, 2)
                .look(0.2));
        // Both groups hold open water, so that a blob of either is a lake with that kind of edge.
        Node middle = sheet.tile("open water", side -> Face.of(MATERIAL), open).weighing(Sheet.filling(4));
        shores.add(middle);
        beaches.add(middle);
        Node shallow = sheet.group(
                "shallow",
                0x52a6d6,
                List.of(
                        sheet.group("shore", 0x88d0e2, shores),
                        sheet.group("beach", 0xf8eabc, beaches).weighing(7)));
        return sheet.meta("water", 0x3c86c6, 8, deep(sheet).weighing(93), shallow.weighing(7));
    }

    /** Water in one shape on sand in another that surrounds it. */
    static Sprite picture(Blob water, Blob sand, int seed) {
        Sprite ripples = ripples(seed);
        return Sand.ground(sand, seed).with((x, y) -> {
            double wobble = 0.8 * Grain.tiled(5, 8, x, y) + 2.4 * Grain.inner(seed + 30, 8, x, y);
            double broad = 1 - water.narrowness(x, y);
            double depth = water.depth(x, y) - 3.2 - 4 * broad + wobble * (0.45 + 0.55 * broad);
            if (depth < 0) {
                return depth > -1.1 && broad > 0.3 ? SHADE : CLEAR;
            }
            if (depth < 1) {
                return broad > 0.3 || Grain.chance(x / 2, y / 2, seed) < 0.4 ? WATER5 : WATER4;
            }
            if (depth < 1.4 + 1.8 * broad) {
                return WATER4;
            }
            boolean swell = depth > 4.6 && depth < 5.6 && broad > 0.7 && Grain.tiled(seed, 4, x, y) > 0;
            return swell ? WATER4 : depth > 6 ? ripples.at(x, y) : WATER3;
        });
    }

    private static Node shore(Sheet sheet, String name, Blob water, Blob sand) {
        List<Look> looks = water.equals(sand)
                ? Looks.series(water, seed -> picture(water, sand, seed))
                : Looks.series(sand.filledCorners() == 4 ? 3 : 1, seed -> picture(water, sand, seed));
        // Sandier is likelier, so that no speck of grass is left on a beach; wetter is likelier still, so that no
        // shore runs along the edge of the map; and a river flows off that edge rather than end at it.
        double weight = StrictMath.pow(3, water.filledCorners()) * StrictMath.pow(100, sand.filledCorners());
        boolean tip = water.closed().size() >= 3;
        return sheet.tile(name, side -> face(water, sand, side), looks).weighing(tip ? weight / 100 : weight);
    }

    private static Face face(Blob water, Blob sand, Side side) {
        Face seam = Face.of(
                material(water.isFilled(side.start()), sand.isFilled(side.start())),
                material(water.isOpen(side), sand.isOpen(side)),
                material(water.isFilled(side.end()), sand.isFilled(side.end())));
        return water.joining(isBroad(water) && !water.isOpen(side) ? seam.tagged(BROAD_SHORE) : seam, side, MATERIAL);
    }

    private static String material(boolean wet, boolean sandy) {
        return wet ? MATERIAL : sandy ? Sand.MATERIAL : Grass.MATERIAL;
    }

    /** A straight shore, an outer corner or an inner corner of a lake. */
    private static boolean isBroad(Blob water) {
        return water.filledCorners() > 0
                && water.notches().size() <= (water.closed().isEmpty() ? 1 : 0);
    }

    private static boolean surrounds(Blob outer, Blob inner) {
        return inner.closed().containsAll(outer.closed())
                && Arrays.stream(Corner.values()).allMatch(corner -> outer.isFilled(corner) || !inner.isFilled(corner));
    }

    private static Node deep(Sheet sheet) {
        List<Node> tiles = new ArrayList<>();
        for (Corners corners : Corners.all()) {
            int filled = corners.filled().size();
            List<Look> looks = new ArrayList<>(Looks.series(filled == 4 ? 12 : 4, seed -> deep(corners, seed)));
            if (filled == 4) {
                looks.add(deep(corners, 0).with(Props.BOAT, 0, 0).look(0.04));
            }
            tiles.add(sheet.tile("deep " + corners.label(), side -> corners.face(side, "deep", MATERIAL), looks)
                    .weighing(Sheet.filling(filled)));
        }
        return sheet.group("deep", 0x2a4a86, tiles);
    }

    private static Sprite deep(Corners corners, int seed) {
        Sprite ripples = ripples(seed);
        return ripples.with((x, y) -> {
            double cover = corners.cover(x, y)
                    + 0.12 * Grain.tiled(7, 8, x, y)
                    + 0.25 * Grain.inner(seed, 8, x, y)
                    + (y % 2 == 0 ? 0.04 : -0.04);
            return cover > 0.5 ? SHADE : CLEAR;
        });
    }

    private static Sprite ripples(int seed) {
        Sprite calm = Sprite.filled(TILE, TILE, WATER3);
        return switch (seed % 4) {
            case 1 -> Grain.strew(calm, seed, WAVE);
            case 2 -> Grain.strew(calm, seed, GLINT, GLINT.recoloured("y", "w"));
            default -> calm;
        };
    }
}
