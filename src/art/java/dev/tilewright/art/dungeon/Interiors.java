package dev.tilewright.art.dungeon;

import dev.tilewright.art.kit.Blob;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;

/** What fills a room inside the floor along its walls. Each style reaches from edge to edge, so it lies centred. */
final class Interiors {
    /** The tag that keeps things that block the way from standing together. */
    static final String BULKY = "bulky";

    /** The tag of a floor that has no part in a style. */
    static final String PLAIN = "plain";

    private static final Face OPEN = Face.of(Rooms.MATERIAL);
    private static final Face RIM = OPEN.needing(Rooms.EDGE);
    private static final List<String> PLACES = List.of("on", "past", "far past");

    private Interiors() {}

    static Node define(Plan plan) {
        Sheet sheet = plan.sheet();
        IntFunction<Sprite> floor = seed -> Paving.flagstones(Set.of(), seed);
        Face free = OPEN.tagged(PLAIN).apart(BULKY).shunning(Rooms.EDGE);
        Node bare = sheet.meta(
                "bare floor",
                0x8e7f74,
                0,
                plan.floor("flagstones", side -> OPEN.tagged(PLAIN), Paving.room(Set.of(), 16))
                        .weighing(100),
                plan.obstacle("centrepiece", side -> free, Tint.SANDSTONE.each(Furniture.FREE_STANDING, floor))
                        .weighing(14),
                plan.floor("stairs", side -> free, Tint.SANDSTONE.each(List.of(Furniture.STAIRS), floor))
                        .weighing(2));
        return sheet.meta(
                "interior",
                0xa8722e,
                0,
                bare.weighing(0.6),
                inlay(plan, "rug", 0x8e3638, Inlays::rug).weighing(3),
                inlay(plan, "mosaic", 0x585668, Inlays::mosaic).weighing(1.3),
                inlay(plan, "basin", 0x3c86c6, Inlays::basin).weighing(1.2),
                grid(plan, "pillars", 0xc2bcb2, Furniture.PILLARS).weighing(13),
                grid(plan, "tombs", 0x7a7682, Furniture.TOMBS).weighing(5));
    }

    /** A rectangle that is drawn by its four corners, four sides and middle. */
    private static Node inlay(Plan plan, String name, int color, Function<Set<Side>, Sprite> draw) {
        List<Node> tiles = new ArrayList<>();
        for (int part = 0; part < 9; part++) {
            Set<Side> border = Side.onBorder(part % 3, part / 3, 3, 3);
            Blob blob = new Blob(border, Set.of());
            tiles.add(plan.floor(
                    name + " " + blob.label(),
                    side -> blob.isOpen(side) ? blob.face(side, name, Rooms.MATERIAL) : RIM,
                    Tint.SANDSTONE.each(List.of(draw.apply(border)), seed -> Paving.flagstones(Set.of(), 0))));
        }
        return plan.sheet().group(name, color, tiles);
    }

    /** Things in rows and columns, one or two cells apart. A tile knows how far it is past a row and past a column. */
    private static Node grid(Plan plan, String name, int color, List<Sprite> things) {
        List<Node> tiles = new ArrayList<>();
        IntFunction<Sprite> floor = seed -> Paving.flagstones(Set.of(), seed);
        for (int part = 0; part < 9; part++) {
            int column = part % 3;
            int row = part / 3;
            Function<Side, Face> faces =
                    side -> side.isHorizontal() ? gridFace(name, side, row, column) : gridFace(name, side, column, row);
            String place = name + " " + PLACES.get(row) + " row " + PLACES.get(column) + " column";
            tiles.add(
                    part == 0
                            ? plan.obstacle(
                                    place, side -> faces.apply(side).apart(BULKY), Tint.SANDSTONE.each(things, floor))
                            : plan.floor(place, faces, Paving.room(Set.of(), 4))
                                    .weighing(column == 2 || row == 2 ? 2 : 1));
        }
        return plan.sheet().group(name, color, tiles);
    }

    /** The face of a grid's tile that is so far past a line in the side's direction, and so far past one across it. */
    private static Face gridFace(String name, Side side, int past, int across) {
        Face face = OPEN.tagged(name + " lane " + across).tagged(name + " step " + past);
        if (past > 0) {
            face = face.needing(name + " lane " + across);
        } else {
            face = face.shunning(PLAIN).apart("on a line");
            for (int other = 0; other < PLACES.size(); other++) {
                face = other == across ? face : face.shunning(name + " lane " + other);
            }
        }
        boolean backward = side.dx() + side.dy() < 0;
        return backward && past > 0 ? face.needing(name + " step " + (past - 1)) : face;
    }
}
