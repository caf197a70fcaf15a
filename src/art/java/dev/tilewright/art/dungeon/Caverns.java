package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.PINE1;
import static dev.tilewright.art.kit.Ink.PINE2;
import static dev.tilewright.art.kit.Ink.SHADE;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Corners;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Ink;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The floor of natural caves, and what grows on it. */
final class Caverns {
    /** The tag of a floor with no wall beside it. What blocks the way needs such floors all round, and so leaves a path. */
    static final String CLEARING = "clearing";

    private static final Face BY_WALLS =
            Kind.CAVE.meeting(Kind.CAVE, Kind.SHORE, Kind.CLIFF, Kind.MASONRY, Kind.PASSAGE, Kind.DOORWAY);
    private static final Face CLEAR_OF_WALLS =
            Kind.CAVE.meeting(Kind.CAVE, Kind.SHORE).tagged(CLEARING);
    private static final Face STANDING = Kind.CAVE.meeting(Kind.CAVE).needing(CLEARING);

    private static final Sprite GRIT = Sprite.parse("5..\n..3");
    private static final Sprite RIDGE = Sprite.parse(".555.\n3..33");

    /** Gives the ink of a pixel of a carpet, by how thick that lies there, from 0 to 1. */
    private interface Cover {
        Ink at(double thickness, int x, int y, int seed);
    }

    private Caverns() {}

    static Node define(Plan plan, Node pool) {
        Sheet sheet = plan.sheet();
        List<Look> bare = Tint.SOIL.series(12, Caverns::soil, 0.12, Growths.UNDERFOOT);
        List<Look> strewn = Tint.SOIL.series(4, Caverns::soil, 0.42, Growths.BY_WALLS);
        Node soil = sheet.group(
                "soil",
                0x5f4945,
                List.of(
                        plan.floor("open soil", side -> CLEAR_OF_WALLS, bare).weighing(1000),
                        plan.floor("soil by a wall", side -> BY_WALLS, strewn),
                        mouth(plan, Side.SOUTH),
                        mouth(plan, Side.EAST)));
        Node stalagmite =
                plan.obstacle("stalagmite", side -> STANDING, Tint.SOIL.each(Growths.STALAGMITES, Caverns::soil));
        Node crystal = plan.obstacle("crystal", side -> STANDING, Tint.SOIL.each(Growths.CRYSTALS, Caverns::soil));
        return sheet.meta(
                "grotto",
                0x96765c,
                9,
                pool.weighing(36),
                carpet(plan, "moss", 0x3c8860, Caverns::moss, Growths.MUSHROOMS).weighing(18),
                sheet.meta("crystals", 0x88d0e2, 0, crystal.weighing(35), soil.weighing(65))
                        .weighing(11),
                carpet(plan, "scree", 0x3c2e37, Caverns::scree, Growths.RUBBLE).weighing(12),
                sheet.meta("dripstone", 0x6e4634, 0, stalagmite.weighing(23), crystal.weighing(2), soil.weighing(75))
                        .weighing(23));
    }

    /** Soil from which a corridor must start. Rooms send theirs south and east as well, where nothing is settled yet. */
    private static Node mouth(Plan plan, Side toward) {
        Face way = BY_WALLS.needing(Kind.PASSAGE.name());
        return plan.floor(
                        "mouth " + toward.label(),
                        side -> side == toward ? way : BY_WALLS.needing(Kind.CAVE.name()),
                        Tint.SOIL.series(1, Caverns::soil))
                .weighing(1);
    }

    static Sprite soil(int seed) {
        Sprite soil = Sprite.filled(TILE, TILE, Tint.BASE);
        return switch (seed % 4) {
            case 1 -> Grain.strew(soil, seed, GRIT, GRIT.mirrored());
            case 2 -> Grain.strew(soil, seed, RIDGE, GRIT);
            case 3 -> Grain.strew(soil, seed, GRIT.mirrored(), GRIT, RIDGE.mirrored());
            default -> soil;
        };
    }

    /** Something that covers the soil in patches. The details lie on it, and only the first two reach its edges. */
    private static Node carpet(Plan plan, String name, int color, Cover cover, List<Sprite> details) {
        List<Node> tiles = new ArrayList<>();
        for (Corners corners : Corners.all()) {
            int filled = corners.filled().size();
            Function<Side, Face> faces = side ->
                    corners.filled().contains(side.start()) || corners.filled().contains(side.end())
                            ? corners.face(side, name, "soil")
                            : BY_WALLS;
            IntFunction<Sprite> draw = seed -> soil(seed).with((x, y) -> {
                double wobble = 0.1 * Grain.tiled(4, 2, x, y) + 0.55 * Grain.inner(seed, 8, x, y);
                return filled == 0 ? CLEAR : cover.at(corners.cover(x, y) + wobble, x, y, seed);
            });
            List<Look> looks = filled == 4
                    ? Tint.SOIL.series(8, draw, 0.45, details)
                    : Tint.SOIL.series(3, draw, 0.15, details.subList(0, 2));
            tiles.add(plan.floor(name + " " + corners.label(), faces, looks).weighing(Sheet.filling(filled)));
        }
        return plan.sheet().group(name, color, tiles);
    }

    private static Ink moss(double thickness, int x, int y, int seed) {
        if (thickness < 0.4) {
            return thickness > 0.3 ? SHADE : CLEAR;
        }
        return Grain.chance(seed, x / 2, y) < (thickness < 0.55 ? 0.5 : 0.07) ? PINE2 : PINE1;
    }

    private static Ink scree(double thickness, int x, int y, int seed) {
        if (thickness + (x + y) % 2 * 0.1 < 0.3) {
            return CLEAR;
        }
        if (Grain.chance(seed, x / 2, y) < 0.06) {
            return Tint.LIGHT;
        }
        return Grain.chance(seed, x / 2, y - 1) < 0.06 ? Tint.DARK : Tint.DIM;
    }
}
