package dev.tilewright.learn;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Weights;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What a cell of an example holds: a colour, a tile, or a stack of tiles. It is what the designer paints with.
 *
 * @param weight a factor on how often the examples show it
 * @param pieces the layers' tiles that make up the picture, from the bottom, if it came from a map
 * @param faces none, or what it shows along each {@link Side}: by pairs, symbols with one face share their neighbours there
 */
public record Symbol(
        String name, Picture picture, double weight, List<Piece> pieces, Turning turning, List<String> faces) {
    /** What becomes of a symbol when its example is turned or mirrored. */
    public enum Turning {
        /** It turns and flips with the example. */
        FREE,
        /** It turns, but nothing is learned about it from a mirrored example. */
        NO_FLIPS,
        /** It flips left to right and top to bottom, but nothing is learned about it from a quarter turn. */
        NO_TURNS,
        /** It is learned only as the example shows it. */
        NEITHER,
        /** It moves with the example but keeps its one orientation, as a tree does. */
        LOCKED;

        boolean allows(Flips flips) {
            return switch (this) {
                case FREE, LOCKED -> true;
                case NO_FLIPS -> !(flips.horizontal() ^ flips.vertical() ^ flips.diagonal());
                case NO_TURNS -> !flips.diagonal();
                case NEITHER -> flips.equals(Flips.NONE);
            };
        }
    }

    public Symbol {
        Weights.check(weight, "\"" + name + "\"");
        if (!faces.isEmpty() && faces.size() != Side.FLAT) {
            throw new BadInputException("\"" + name + "\" needs four faces (right, left, lower, upper), or none.");
        }
        pieces = List.copyOf(pieces);
        faces = List.copyOf(faces);
    }

    public Symbol(String name, Picture picture, double weight, List<Piece> pieces, Turning turning) {
        this(name, picture, weight, pieces, turning, List.of());
    }

    public Symbol(String name, Picture picture, double weight, List<Piece> pieces) {
        this(name, picture, weight, pieces, Turning.FREE);
    }

    public Symbol(String name, Picture picture) {
        this(name, picture, 1, List.of());
    }

    /** One pixel, named {@code #rrggbb}, or {@code #rrggbbaa} if not opaque. All fully transparent pixels are one colour. */
    public static Symbol color(int argb) {
        int seen = argb >>> 24 == 0 ? 0 : argb;
        String rgba = HexFormat.of().toHexDigits(Integer.rotateLeft(seen, 8));
        return new Symbol("#" + (seen >>> 24 == 0xFF ? rgba.substring(0, 6) : rgba), Picture.filled(1, 1, seen));
    }

    public boolean isColor() {
        return picture.width() == 1
                && picture.height() == 1
                && name.equals(color(picture.argb(0, 0)).name());
    }

    public Symbol withName(String newName) {
        return new Symbol(newName, picture, weight, pieces, turning, faces);
    }

    public Symbol withWeight(double newWeight) {
        return new Symbol(name, picture, newWeight, pieces, turning, faces);
    }

    public Symbol withTurning(Turning newTurning) {
        return new Symbol(name, picture, weight, pieces, newTurning, faces);
    }

    public Symbol withFaces(List<String> newFaces) {
        return new Symbol(name, picture, weight, pieces, turning, newFaces);
    }

    String size() {
        return picture.width() + "x" + picture.height();
    }

    /** Whether an example that is flipped so still teaches about this symbol. */
    boolean follows(Flips flips) {
        boolean fitsItsCell = turning == Turning.LOCKED || !flips.diagonal() || picture.width() == picture.height();
        return fitsItsCell && turning.allows(flips);
    }

    Symbol flipped(Flips flips) {
        if (turning == Turning.LOCKED) {
            return this;
        }
        List<Piece> moved = pieces.stream()
                .map(piece ->
                        new Piece(piece.layer(), piece.picture(), piece.flips().then(flips), piece.origin()))
                .toList();
        String suffix = " " + Symmetries.name(flips);
        List<String> turnedFaces = IntStream.range(0, faces.size())
                .mapToObj(side -> faces.get(sideBefore(flips, side)) + suffix)
                .toList();
        return new Symbol(name + suffix, flips.apply(picture), weight, moved, turning, turnedFaces);
    }

    /** The side that the flips bring to this one. */
    private static int sideBefore(Flips flips, int side) {
        boolean upright = side == Side.RIGHT || side == Side.LEFT;
        int unflipped = (upright ? flips.horizontal() : flips.vertical()) ? Side.opposite(side) : side;
        return flips.diagonal() ? (unflipped + Side.DOWN) % Side.FLAT : unflipped;
    }

    /** Equal for symbols that share their neighbours on this side. */
    String face(int side) {
        return faces.isEmpty() || side >= Side.FLAT ? "symbol " + name : "face " + faces.get(side);
    }

    /** Equal for symbols that look the same, layer by layer. */
    List<Picture> appearance() {
        return Stream.concat(Stream.of(picture), pieces.stream().map(Piece::shown))
                .toList();
    }

    Terminal asTerminal(String terminalName) {
        return new Terminal(terminalName, List.of(new Look(picture, 1)), pieces);
    }
}
