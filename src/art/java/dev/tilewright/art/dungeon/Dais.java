package dev.tilewright.art.dungeon;

import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Corner;
import dev.tilewright.art.kit.Cut;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Grain;
import dev.tilewright.art.kit.Ink;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The boss's dais, with a throne, a sigil and four braziers. Rooms may hold all of it but the middle, so there is one
 * just where the middle is painted.
 */
record Dais(Node middle, Node rest) {
    private static final int CELLS = 5;
    private static final int SIZE = CELLS * TILE;
    private static final double SIGIL_X = 39.5;
    private static final double SIGIL_Y = 45.5;

    /** An X for each cell that blocks the way. */
    private static final List<String> BLOCKED = List.of("X.X.X", "..X..", ".....", ".....", "X...X");

    private static final Sprite HALF_THRONE = Sprite.parse("""
            ..#.........
            .#m#.......#
            .#m#......#I
            .#ml#..#..#H
            .#ml#.#I##HH
            ..#ml##HG#HG
            ..#lkk#HGHmm
            ...#kHHGGm#l
            ....#HGFFlml
            ....#HFAAAlA
            ....#HFABBAB
            ....#HFABCCC
            ....#HFABCBC
            ....#HFABCCC
            ....#HFABCCB
            ..###GFABCCC
            .#IHH#FABCBC
            .#HGG#FABBBB
            .#HGF#AAAAAA
            .#HGF#CDDDDD
            .#mml#CDCCCC
            .#m#l#BCCCCC
            .#lkl#ABBBBB
            .#GFFHHHHHHH
            .#GFFFFFFFGF
            .#HGF#######
            .#####~~~~~~
            """);

    static Dais define(Plan plan) {
        Face plain = Face.of(Rooms.MATERIAL).tagged(Interiors.PLAIN);
        Cut cut = new Cut("dais", CELLS, CELLS, (side, along) -> plain);
        Sprite picture = picture();
        List<Node> parts = new ArrayList<>();
        for (int row = 0; row < CELLS; row++) {
            for (int column = 0; column < CELLS; column++) {
                String name = cut.name(column, row);
                List<Look> looks = List.of(Tint.SANDSTONE.look(picture.tileAt(column, row), 1));
                parts.add(
                        BLOCKED.get(row).charAt(column) == 'X'
                                ? plan.obstacle(name, cut.faces(column, row), looks)
                                : plan.floor(name, cut.faces(column, row), looks));
            }
        }
        Node middle = parts.remove(parts.size() / 2);
        return new Dais(middle, plan.sheet().group("dais", 0x5e2632, parts));
    }

    private static Sprite picture() {
        Sprite paving = Paving.flagstones(Set.of(), 0);
        Sprite picture = Sprite.of(SIZE, SIZE, (x, y) -> paving.at(x % TILE, y % TILE))
                .with(step(0, Ink.STONE2))
                .with(step(4, Ink.STONE1))
                .with(Dais::top)
                .with(Dais::carpet)
                .with(Dais::sigil)
                .with(HALF_THRONE, 28, 0)
                .with(HALF_THRONE.mirrored(), 40, 0)
                .with(Props.BONES, 16, 14)
                .with(Props.BONES.mirrored(), 54, 17);
        for (Corner corner : Corner.values()) {
            picture = picture.with(Furniture.BRAZIER, (CELLS - 1) * corner.x(), (CELLS - 1) * corner.y());
        }
        return picture;
    }

    /** How many pixels a point is inside the dais, whose corners are cut off for the braziers. */
    private static int depth(int x, int y) {
        int across = Math.min(x, SIZE - 1 - x) - 1;
        int down = Math.min(y, SIZE - 5 - y);
        return Math.min(Math.min(across, down), Math.floorDiv(3 * (across + down - 20), 4));
    }

    /** A step so far in from the edge: its tread, its riser to the south and its shadow. */
    private static Sprite.Shader step(int inset, Ink tread) {
        return (x, y) -> {
            int depth = depth(x, y + inset / 4) - inset;
            if (depth >= 0) {
                return depth == 0 ? tread.step(1) : tread;
            }
            if (depth(x, y - 2 + inset / 4) >= inset) {
                return Ink.STONE0;
            }
            return depth(x - 1, y - 3) >= inset ? Ink.SHADE : Ink.CLEAR;
        };
    }

    private static Ink top(int x, int y) {
        int depth = depth(x, y + 1);
        if (depth < 7) {
            return Ink.CLEAR;
        }
        return depth == 7 ? Ink.GOLD0 : x % 8 == 7 || y % 8 == 7 ? Ink.OUTLINE : Ink.STONE0;
    }

    private static Ink carpet(int x, int y) {
        int fromEdge = Math.min(x - 33, 46 - x);
        if (fromEdge < 0 || y < 62) {
            return Ink.CLEAR;
        }
        boolean onRiser = y == 71 || y == 72 || y == 76 || y == 77;
        Ink cloth = fromEdge == 1 || y == SIZE - 1 ? Ink.GOLD1 : Ink.RED1;
        return onRiser ? cloth.step(-1) : cloth;
    }

    /** Two rings with runes between them, round a star of two squares and an eye. */
    private static Ink sigil(int x, int y) {
        double dx = Math.abs(x - SIGIL_X);
        double dy = Math.abs(y - SIGIL_Y);
        double radius = StrictMath.hypot(dx, dy);
        if (radius > 19.5) {
            return radius < 22.5 && (x + y) % 2 == 0 ? Ink.RED0 : Ink.CLEAR;
        }
        if (radius > 13) {
            boolean rune = Math.abs(radius - 15.8) < 1 && Grain.chance((int) dx, (int) dy, 3) < 0.5;
            return Math.abs(radius - 18.2) < 0.6 ? Ink.RED3 : radius < 13.9 ? Ink.RED2 : rune ? Ink.GOLD2 : Ink.RED0;
        }
        double square = Math.max(dx, dy);
        if ((square == 8.5) || dx + dy == 12) {
            return Ink.RED4;
        }
        if (dy < 3.6 - dx * dx / 12) {
            return dx < 1 && dy < 2 ? Ink.OUTLINE : radius < 3 ? Ink.GOLD3 : Ink.GOLD1;
        }
        return square < 8.5 || dx + dy < 12 ? Ink.RED1 : Ink.RED0;
    }
}
