package dev.tilewright.art.kit;

import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.Picture;
import java.util.Arrays;
import java.util.List;

/** An immutable picture in the inks of the palette. Outside its bounds it is clear. */
public final class Sprite {
    /** The width and height of a tile, in pixels. */
    public static final int TILE = 16;

    private static final int TRANSLUCENT_SHADE = 0x48141428;

    /** Gives the ink of each pixel. */
    @FunctionalInterface
    public interface Shader {
        Ink at(int x, int y);
    }

    private final int width;
    private final int height;
    private final Ink[] inks;

    private Sprite(int width, int height, Shader shader) {
        this.width = width;
        this.height = height;
        this.inks = new Ink[width * height];
        Arrays.setAll(inks, i -> shader.at(i % width, i / width));
    }

    public static Sprite of(int width, int height, Shader shader) {
        return new Sprite(width, height, shader);
    }

    public static Sprite tile(Shader shader) {
        return of(TILE, TILE, shader);
    }

    public static Sprite filled(int width, int height, Ink ink) {
        return of(width, height, (x, y) -> ink);
    }

    /** Reads a text pixel grid: a line a row, an {@link Ink}'s letter a pixel. Short rows end in clear pixels. */
    public static Sprite parse(String grid) {
        List<String> rows = grid.lines().toList();
        int width = rows.stream().mapToInt(String::length).max().orElse(0);
        return of(
                width,
                rows.size(),
                (x, y) -> x < rows.get(y).length() ? Ink.of(rows.get(y).charAt(x)) : Ink.CLEAR);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public Ink at(int x, int y) {
        return x < 0 || y < 0 || x >= width || y >= height ? Ink.CLEAR : inks[y * width + x];
    }

    /** This picture with another laid over it, whose top left corner is at the given place. */
    public Sprite with(Sprite top, int left, int upper) {
        return with((x, y) -> top.at(x - left, y - upper));
    }

    /** This picture with a layer over it. */
    public Sprite with(Shader layer) {
        return of(width, height, (x, y) -> {
            Ink under = at(x, y);
            Ink over = layer.at(x, y);
            if (over == Ink.SHADE && under.isOpaque()) {
                return under.step(-1);
            }
            return over == Ink.CLEAR ? under : over;
        });
    }

    /** The tile in the given column and row of a picture that spans several. */
    public Sprite tileAt(int column, int row) {
        return tile((x, y) -> at(column * TILE + x, row * TILE + y));
    }

    public Sprite mirrored() {
        return of(width, height, (x, y) -> at(width - 1 - x, y));
    }

    /** Swaps inks: each letter of {@code from} becomes the letter at the same place in {@code to}. */
    public Sprite recoloured(String from, String to) {
        List<Ink> old = from.chars().mapToObj(letter -> Ink.of((char) letter)).toList();
        return of(width, height, (x, y) -> {
            int index = old.indexOf(at(x, y));
            return index < 0 ? at(x, y) : Ink.of(to.charAt(index));
        });
    }

    /** Draws a line round all that is opaque, in the pixels just outside it. */
    public Sprite outlined(Ink line) {
        return of(width, height, (x, y) -> !at(x, y).isOpaque() && touchesOpaque(x, y) ? line : at(x, y));
    }

    private boolean touchesOpaque(int x, int y) {
        return Arrays.stream(Side.values())
                .anyMatch(side -> at(x + side.dx(), y + side.dy()).isOpaque());
    }

    /** This picture as a look for a layer over other tiles, where shade is a translucent dark. */
    public Look overlay() {
        int[] pixels = Arrays.stream(inks)
                .mapToInt(ink -> ink == Ink.SHADE ? TRANSLUCENT_SHADE : ink.argb())
                .toArray();
        return new Look(new Picture(width, height, pixels), 1);
    }

    /** This picture as one of a tile's looks, seen so often against the others. */
    public Look look(double weight) {
        return new Look(
                new Picture(
                        width, height, Arrays.stream(inks).mapToInt(Ink::argb).toArray()),
                weight);
    }
}
