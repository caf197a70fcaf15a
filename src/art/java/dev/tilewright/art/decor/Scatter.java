package dev.tilewright.art.decor;

import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Ink;
import dev.tilewright.art.kit.Looks;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A sheet of things that each take one cell and stand apart, with {@code nothing} between them. */
final class Scatter {
    private static final Face EMPTY = Face.of("air");

    private final Sheet sheet;
    private final Node nothing;

    Scatter(String name) {
        sheet = new Sheet(name);
        nothing = sheet.tile("nothing", side -> EMPTY, Looks.only(Sprite.filled(TILE, TILE, Ink.CLEAR)));
    }

    Sheet sheet() {
        return sheet;
    }

    /** Each pose gives two looks, facing either way and at a place of its own in the cell, so that no grid shows. */
    Node thing(String name, Sprite... poses) {
        List<Look> looks = new ArrayList<>();
        for (Sprite pose : poses) {
            for (Sprite facing : List.of(pose, pose.mirrored())) {
                int x = Grain.below(TILE + 1 - pose.width(), looks.size(), 0);
                int y = Grain.below(TILE + 1 - pose.height(), looks.size(), 1);
                looks.add(
                        Sprite.filled(TILE, TILE, Ink.CLEAR).with(facing, x, y).overlay());
            }
        }
        return sheet.tile(name, side -> EMPTY.apart("thing"), looks);
    }

    /** A meta-tile in which the things' weights are per cent of the cells, and the rest is {@code nothing}. */
    Node strewn(String name, int color, Node... things) {
        double rest =
                Math.rint(100 - Stream.of(things).mapToDouble(Node::weight).sum());
        Stream<Node> children = Stream.concat(Stream.of(nothing.weighing(rest)), Stream.of(things));
        return sheet.meta(name, color, 0, children.toArray(Node[]::new));
    }
}
