package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.PINE1;
import static dev.tilewright.art.kit.Ink.PINE2;
import static dev.tilewright.art.kit.Ink.SHADE;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Corners;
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

    private Caverns() {}

    static Node define(Plan plan, Node pool) {
        Sheet sheet = plan.sheet();
        List<Look> bare = Tint.SOIL.series(12, Caverns::soil, 0.14, Growths.UNDERFOOT);
        Node soil = sheet.group(
                "soil",
                0x5f4945,
                List.of(
                        plan.floor("open soil", side -> CLEAR_OF_WALLS, bare).weighing(1000),
                        plan.floor("soil by a wall", side -> BY_WALLS, bare)));
        Node stalagmite =
                plan.obstacle("stalagmite", side -> STANDING, Tint.SOIL.each(Growths.STALAGMITES, Caverns::soil));
        Node crystal = plan.obstacle("crystal", side -> STANDING, Tint.SOIL.each(Growths.CRYSTALS, Caverns::soil));
        return sheet.meta(
                "grotto",
                0x96765c,
                8,
                pool.weighing(30),
                moss(plan).weighing(22),
                sheet.meta("crystals", 0x88d0e2, 0, crystal.weighing(30), soil.weighing(70))
                        .weighing(10),
                sheet.meta("dripstone", 0x6e4634, 0, stalagmite.weighing(12), soil.weighing(88))
                        .weighing(38));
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

    private static Node moss(Plan plan) {
        List<Node> tiles = new ArrayList<>();
        for (Corners corners : Corners.all()) {
            int filled = corners.filled().size();
            Function<Side, Face> faces = side ->
                    corners.filled().contains(side.start()) || corners.filled().contains(side.end())
                            ? corners.face(side, "moss", "soil")
                            : BY_WALLS;
            List<Look> looks = Tint.SOIL.series(
                    filled == 4 ? 8 : 3,
                    seed -> moss(corners, seed),
                    filled == 4 ? 0.4 : 0.15,
                    filled == 4 ? Growths.MUSHROOMS : Growths.MUSHROOMS.subList(0, 2));
            tiles.add(plan.floor("moss " + corners.label(), faces, looks).weighing(Sheet.filling(filled)));
        }
        return plan.sheet().group("moss", 0x3c8860, tiles);
    }

    private static Sprite moss(Corners corners, int seed) {
        return soil(seed).with((x, y) -> {
            double cover = corners.cover(x, y) + 0.12 * Grain.tiled(4, 2, x, y) + 0.3 * Grain.inner(seed, 8, x, y);
            if (corners.filled().isEmpty() || cover < 0.36) {
                return cover > 0.28 && !corners.filled().isEmpty() ? SHADE : CLEAR;
            }
            return Grain.chance(seed, x / 2, y) < (cover < 0.5 ? 0.45 : 0.07) ? PINE2 : PINE1;
        });
    }
}
