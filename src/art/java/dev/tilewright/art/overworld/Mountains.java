package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.EARTH0;
import static dev.tilewright.art.kit.Ink.LEAF5;
import static dev.tilewright.art.kit.Ink.LEAF6;
import static dev.tilewright.art.kit.Ink.SHADE;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Blob;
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

/** High ground: a plateau ringed by cliffs, which show their height on the south, with crags on top. */
final class Mountains {
    private static final String MATERIAL = "highland";

    /** The depths at which the cliff begins and ends, seen from straight above. */
    private static final double FOOT = 1.4;

    private static final double RIM = 6;
    /** The row of a tile to which a southern rim is raised. */
    private static final double RAISED_RIM = 3.5;

    private static final Sprite ROCK_FACE = Sprite.parse("""
            lkjilkkjihlkjikj
            kkjilkjjihkkjikj
            kjjikkjjilkjjhjj
            kjihkkjihlkjihji
            jjilkjjihkkjilki
            iihlkjihhkjjikkj
            lkhkjjilkhjihkjj
            kkjhjihlkjhhljji
            kjjihhlkkjilkhih
            kjjilhkkjjikkjhl
            jjihkkhjjihkjjik
            jiilkjihihhjjihk
            ihhkkjilkhhjiihj
            hlhkjjikkjhhihlh
            lkjhjihkjjilhlkj
            lkjihhhjjihlkhkj
            """).recoloured("hijkl", "abcde");

    private Mountains() {}

    static Node define(Sheet sheet) {
        List<Node> tiles = new ArrayList<>();
        for (Blob blob : Blob.all()) {
            String name = blob.filledCorners() == 4 ? "highland" : "cliff " + blob.label();
            tiles.add(sheet.tile(
                            name,
                            side -> blob.face(side, MATERIAL, Grass.MATERIAL),
                            Looks.series(blob, seed -> cliff(blob, seed)))
                    .weighing(Sheet.filling(blob.filledCorners())));
        }
        List<Stand.Kind> kinds =
                List.of(new Stand.Kind("tor", Rocks.tor(), 1.2), new Stand.Kind("mountain pine", Trees.spruce(), 0.3));
        List<Look> gaps = List.of(
                top(0).with(Props.ROCK, 2, 3).look(1),
                top(1).with(Trees.youngPine(), 0, 0).look(2),
                top(3).look(2),
                top(2).look(1));
        Node tors = new Stand("tors", MATERIAL, kinds, Mountains::top, gaps).define(sheet, 0xc2bcb2);
        Node crags = sheet.group(
                "crags",
                0x585668,
                List.of(
                        summit(sheet, "summit", 0xe8e2d2, Rocks.summit()).weighing(25),
                        summit(sheet, "peak", 0xd4dce4, Rocks.peak()).weighing(8),
                        tors));
        return sheet.meta("mountain", 0x7a7682, 6, crags.weighing(12), sheet.group("plateau", 0x9e989a, tiles));
    }

    private static Node summit(Sheet sheet, String name, int color, Sprite rock) {
        Sprite ground = Sprite.filled(rock.width(), rock.height(), LEAF5);
        return sheet.block(name, color, ground.with(rock, 0, 0), (side, along) -> Face.of(MATERIAL));
    }

    private static Sprite top(int seed) {
        Sprite ground = Grass.ground(seed).recoloured("345", "456");
        return seed % 4 == 3 ? ground.with(Props.PEBBLES, seed, 9) : ground;
    }

    private static Sprite cliff(Blob blob, int seed) {
        Verge.Depth foot = (x, y) -> blob.depth(x, y) - FOOT + 0.9 * Grain.tiled(11, 4, x, y);
        Verge.Depth rim = (x, y) -> Math.min(
                foot.at(x, y) - 0.8,
                blob.depth(x, lowered(y)) - RIM + 1.2 * Grain.tiled(12, 4, x, y) + 1.5 * Grain.inner(seed, 4, x, y));
        Sprite top = top(seed);
        return Grass.BARE.with((x, y) -> {
            if (rim.at(x, y) > 0) {
                boolean edge = Arrays.stream(Side.values())
                        .anyMatch(side -> rim.at(clamp(x + side.dx()), clamp(y + side.dy())) <= 0);
                return edge ? LEAF6 : top.at(x, y);
            }
            double height = foot.at(x, y);
            double lit = Verge.slope((u, v) -> blob.depth(u, v), x, y);
            if (height <= 0) {
                return lit < 0 && height > -2.5 ? SHADE : CLEAR;
            }
            boolean east = blob.depth(Math.min(x, TILE - 2) + 1, y) - blob.depth(Math.min(x, TILE - 2), y) < -0.5;
            return height < 1 ? EARTH0 : ROCK_FACE.at(x, y).step(east || (height < 3.5 && lit < 0) ? -1 : 0);
        });
    }

    /** The row of the ground plan that a row of the plateau shows: raised in a tile's middle, level at its ends. */
    private static double lowered(int row) {
        double y = row + 0.5;
        double rim = TILE - RIM;
        return (y < RAISED_RIM ? y * rim / RAISED_RIM : rim + (y - RAISED_RIM) * RIM / (TILE - RAISED_RIM)) - 0.5;
    }

    private static int clamp(int pixel) {
        return Math.max(0, Math.min(TILE - 1, pixel));
    }
}
