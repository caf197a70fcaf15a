package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.LEAF3;
import static dev.tilewright.art.kit.Ink.LEAF4;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Corners;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Looks;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Open country: lawn, drifts of flowers and darker tall grass. All other terrain is drawn on its ground. */
final class Grass {
    static final String MATERIAL = "grass";
    static final Face FACE = Face.of(MATERIAL);
    static final Sprite BARE = Sprite.filled(TILE, TILE, LEAF4);

    private static final List<Sprite> TUFTS = Stream.of(
                    "3.3\n.3.",
                    "5...5\n35.53\n.3.3.",
                    ".5.\n535",
                    "3..3\n.33.",
                    "5\n3",
                    "5.5\n3.3",
                    "55",
                    "..5\n5.3\n3.3")
            .map(Sprite::parse)
            .toList();
    private static final Sprite BLOSSOM = Sprite.parse("""
            .z.
            zHz
            3z3
            .2.
            """);
    private static final Sprite POSY = Sprite.parse("""
            .....z..
            .z..zHz.
            zHz.3z3.
            3z3z32..
            .2zHz3..
            ..3z3...
            ...2....
            """);
    private static final Sprite BLADES = Sprite.parse("""
            ..4..
            4.4.4
            24242
            """);

    private Grass() {}

    static Node define(Sheet sheet) {
        List<Look> lawn = new ArrayList<>(Looks.series(20, Grass::ground));
        lawn.add(BARE.look(8));
        lawn.add(ground(1).with(Props.PEBBLES, 4, 7).look(0.2));
        lawn.add(BARE.with(Props.ROCK, 2, 3).look(0.12));
        lawn.add(BARE.with(Trees.bush(1), 1, 2).look(0.2));
        lawn.add(flowers(0).look(0.3));
        return sheet.meta(
                "grass",
                0x72b44f,
                5,
                sheet.tile("flowers", side -> FACE, Looks.series(16, Grass::flowers))
                        .weighing(12),
                sheet.tile("lawn", side -> FACE, lawn).weighing(88));
    }

    /** Tall grass is kept out of {@code grass} itself: it would overgrow a village, whose cells are settled late. */
    static Node meadow(Sheet sheet, Node grass) {
        List<Node> tall = Corners.all().stream()
                .map(corners -> sheet.tile(
                                "tall grass " + corners.label(),
                                side -> corners.face(side, "tall grass", MATERIAL),
                                Looks.series(corners.filled().size() == 4 ? 8 : 2, seed -> tall(corners, seed)))
                        .weighing(Sheet.filling(corners.filled().size())))
                .toList();
        return sheet.meta(
                "meadow", 0x9cc860, 5, sheet.group("tall grass", 0x529a47, tall).weighing(40), grass.weighing(60));
    }

    /** Short grass with a few tufts. */
    static Sprite ground(int seed) {
        Sprite[] tufts = new Sprite[1 + Grain.below(3, seed)];
        Arrays.setAll(tufts, i -> TUFTS.get(Grain.below(TUFTS.size(), seed, i, 9)));
        return Grain.strew(BARE, seed, tufts);
    }

    static Sprite flowers(int seed) {
        String petals = List.of("zH", "zH", "IG", "QI").get(seed % 4);
        Sprite blossom = BLOSSOM.recoloured("zH", petals);
        Sprite posy = POSY.recoloured("zH", petals);
        return switch (seed / 4) {
            case 0 -> Grain.strew(BARE, seed + 40, posy, blossom);
            case 1 -> Grain.strew(BARE, seed + 50, blossom, posy.mirrored());
            case 2 -> Grain.strew(BARE, seed + 60, blossom, TUFTS.get(1), blossom);
            default -> Grain.strew(ground(seed), seed + 70, posy);
        };
    }

    private static Sprite tall(Corners corners, int seed) {
        Sprite sward = Grain.strew(
                Sprite.filled(TILE, TILE, LEAF3),
                seed + 70,
                BLADES,
                TUFTS.get(0).recoloured("3", "2"),
                BLADES);
        if (corners.filled().isEmpty()) {
            return Grain.strew(BARE, seed, TUFTS.get(1), TUFTS.get(3), TUFTS.get(1));
        }
        return BARE.with((x, y) -> {
            double blades = 0.16 * (Grain.chance(x, Math.floorMod(y + 2 * x, TILE) / 3) - 0.5);
            double cover = corners.cover(x, y) + blades + 0.22 * Grain.inner(seed, 4, x, y);
            return cover > 0.3 ? sward.at(x, y) : CLEAR;
        });
    }
}
