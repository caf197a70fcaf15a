package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.EARTH5;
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
import java.util.List;

/** Sand: dunes in the grass, and beaches where it meets {@link Water}, whose shores are drawn on the same ground. */
final class Sand {
    static final String MATERIAL = "sand";

    private static final Sprite RIPPLE = Sprite.parse(".gg..\ne..ee");
    private static final Sprite GRAINS = Sprite.parse("e...\n...e");
    private static final Sprite GLINT = Sprite.parse("gg");

    private Sand() {}

    static Node define(Sheet sheet) {
        List<Node> tiles = new ArrayList<>();
        for (Blob blob : Blob.all()) {
            List<Look> looks = new ArrayList<>(Looks.series(blob, seed -> ground(blob, seed)));
            if (blob.filledCorners() == 4) {
                looks.add(ground(blob, 1).with(Props.SHELL, 8, 4).look(0.25));
                looks.add(ground(blob, 2).with(Props.PEBBLES, 3, 8).look(0.3));
                looks.add(ground(blob, 3).with(Props.ROCK, 2, 3).look(0.12));
            }
            tiles.add(sheet.tile("sand " + blob.label(), side -> face(blob, side), looks)
                    .weighing(Sheet.filling(blob.filledCorners())));
        }
        return sheet.hem("sand", 0xead294, tiles);
    }

    /** Sand in the given shape, a little below the grass round it. */
    static Sprite ground(Blob blob, int seed) {
        Sprite sand = Grain.strew(Sprite.filled(TILE, TILE, EARTH5), seed, GRAINS, seed % 2 == 0 ? RIPPLE : GLINT);
        return Verge.round(sand, (x, y) -> {
            double wobble = 0.9 * Grain.tiled(3, 4, x, y) + 1.6 * Grain.inner(seed + 20, 8, x, y);
            return blob.depth(x, y) - 3.2 + blob.narrowness(x, y) * (1.6 - 0.5 * wobble) + wobble;
        });
    }

    /** Sand runs down into any shore that has a beach to offer, leaving no strip of grass. */
    private static Face face(Blob blob, Side side) {
        Face face = blob.face(side, MATERIAL, Grass.MATERIAL);
        return blob.isOpen(side) ? face : face.shunning(Water.BROAD_SHORE);
    }
}
