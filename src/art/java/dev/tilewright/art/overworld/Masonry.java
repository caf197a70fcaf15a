package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Ink.CLEAR;
import static dev.tilewright.art.kit.Ink.EARTH0;
import static dev.tilewright.art.kit.Ink.EARTH1;
import static dev.tilewright.art.kit.Ink.EARTH2;
import static dev.tilewright.art.kit.Ink.EARTH4;
import static dev.tilewright.art.kit.Ink.EARTH6;
import static dev.tilewright.art.kit.Ink.RED0;
import static dev.tilewright.art.kit.Ink.RED1;
import static dev.tilewright.art.kit.Ink.RED2;
import static dev.tilewright.art.kit.Ink.RED3;
import static dev.tilewright.art.kit.Ink.RED4;
import static dev.tilewright.art.kit.Ink.SHADE;
import static dev.tilewright.art.kit.Ink.STONE2;
import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Ink;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import java.util.Set;

/** The pictures of roofs and walls, of any size, from which houses are put together. */
final class Masonry {
    static final Sprite DOOR = Sprite.parse("""
            ..aaaaaa..
            .abbbbbba.
            abcdcdcdba
            abcdcdcdba
            abiiidcdba
            abcdcdcdba
            abcdcdcIba
            abcdcdcdba
            abiiidcdba
            abcdcdcdba
            hllllllllh
            .jjjjjjjj~
            """);
    static final Sprite WINDOW = Sprite.parse("""
            bbbbbbb
            bvvbvvb
            bxybxwb
            bbbbbbb
            byxbwwb
            ddddddc
            .~~~~~~
            """);
    static final Sprite FLOWERED_WINDOW = WINDOW.with(Sprite.parse("3Q3C3Q2\nbcccccb"), 0, 5);
    static final Sprite CHIMNEY = Sprite.parse("""
            hhhhhh..
            hmllkh..
            hl##jh..
            hlkkjh~.
            hkjiih~~
            hjkjih~~
            hkjiih~~
            .hhhh~~~
            ..~~~~~.
            """);
    static final Sprite DORMER = Sprite.parse("""
            ....AA.....
            ..AAEDAA...
            AAEEDCBBAA.
            AEDAAAABBA~
            AAAgffeAAA~
            .agbbbbea~~
            .agbyxbea~~
            .agbxwbea~~
            .aaaaaaaa~.
            ..~~~~~~~~.
            """);

    private Masonry() {}

    /**
     * A hipped roof of red tiles, or a piece of one.
     *
     * @param ends the sides on which the roof ends
     * @param hip how wide the western and eastern slopes are
     */
    static Sprite roof(int width, int height, Set<Side> ends, int hip) {
        double ridge = Math.min(hip * 0.7, height / 3.0);
        return Sprite.of(width, height, (x, y) -> {
            int fromNorth = ends.contains(Side.NORTH) ? y : Short.MAX_VALUE;
            int fromSouth = ends.contains(Side.SOUTH) ? height - 1 - y : Short.MAX_VALUE;
            int fromWest = ends.contains(Side.WEST) ? x : Short.MAX_VALUE;
            int fromEast = ends.contains(Side.EAST) ? width - 1 - x : Short.MAX_VALUE;
            int fromEnd = Math.min(fromWest, fromEast);
            if (fromEnd == 0 || fromNorth == 0 || fromSouth == 0) {
                return fromEnd + fromNorth == 0 ? CLEAR : RED0;
            }
            long slope = Math.round(hip * Math.min(1, Math.min(fromNorth / ridge, fromSouth / (height - ridge))));
            boolean west = fromWest < fromEast;
            if (fromEnd == slope) {
                return west ? RED4 : RED3;
            }
            if (fromEnd < slope) {
                return (west ? RED3 : RED1).step(fromEnd % 3 == 0 && (y + 2 * (fromEnd / 3)) % 4 != 0 ? -1 : 0);
            }
            if (fromNorth <= (int) ridge + 1) {
                return fromNorth < (int) ridge ? RED3 : fromNorth == (int) ridge ? RED4 : RED1;
            }
            return shingle(x, y);
        });
    }

    /** A half-timbered front, or a piece of one, in the shade of its eaves and with its own shadow below. */
    static Sprite wall(int width, int height, boolean westEnd, boolean eastEnd) {
        return Sprite.of(width, height, (x, y) -> {
            int fromWest = westEnd ? x - 2 : Short.MAX_VALUE;
            int fromEast = eastEnd ? width - 3 - x : Short.MAX_VALUE;
            int fromEnd = Math.min(fromWest, fromEast);
            int above = height - 3 - y;
            if (fromEnd < 0 || above < 0) {
                return fromWest + Math.min(0, above) < 0 ? CLEAR : SHADE;
            }
            if (fromEnd == 0 || above == 0) {
                return EARTH0;
            }
            if (above <= 2) {
                return (x + 2 * above) % 4 == 0 ? STONE2 : STONE2.step(above);
            }
            if (fromEnd <= 2 || (x == 0 && width == TILE)) {
                return y < 2 || fromEnd == 2 ? EARTH1 : EARTH2;
            }
            return y == 0 ? EARTH2 : y < 3 ? EARTH4 : EARTH6;
        });
    }

    private static Ink shingle(int x, int y) {
        int along = (x + y / 4 % 2 * 2) % 4;
        if (y % 4 == 3) {
            return along == 0 ? RED2 : RED1;
        }
        if (along == 0) {
            return y % 4 == 2 ? RED1 : RED2;
        }
        return (y % 4 == 2 && along < 3) || (y % 4 == 1 && along == 1) ? RED3 : RED2;
    }
}
