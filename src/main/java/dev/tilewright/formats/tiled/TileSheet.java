package dev.tilewright.formats.tiled;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.HeapBudget;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.png.PngInput;
import dev.tilewright.formats.tiled.file.Tag;
import dev.tilewright.formats.tiled.file.TiledFile;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A Tiled tileset: one image cut into a grid, or a collection of images. Each is read when it is first needed. */
final class TileSheet {
    static final int LONGEST_SIDE = 4096;

    private final TiledFile file;
    private final Tag tag;
    private final Piece.Sheet sheet;
    private final Map<Integer, Tag> tiles = new TreeMap<>();
    private final Map<String, Picture> images = new HashMap<>();
    private final Map<Integer, Picture> pictures = new HashMap<>();
    private final HeapBudget budget;

    /** @param index which of a map's tilesets it is, or 0 if it is the whole file */
    TileSheet(TiledFile file, Tag tag, int index, HeapBudget budget) {
        this.budget = budget;
        this.file = file;
        this.tag = tag;
        this.sheet = new Piece.Sheet(file.path().toString(), index, 0, 0);
        tag.children("tile").forEach(tile -> tiles.put(tile.whole("id", 0, Gid.NUMBER), tile));
    }

    /** Complaints do not name the file. */
    static TileSheet of(TiledFile file) {
        return of(file, new HeapBudget("the tileset"));
    }

    /** One of several tilesets that are held together. */
    static TileSheet of(TiledFile file, HeapBudget budget) {
        if (!file.root().kind().equals("tileset")) {
            throw file.root().error("this is not a Tiled tileset.");
        }
        return new TileSheet(file, file.root(), 0, budget);
    }

    HeapBudget budget() {
        return budget;
    }

    Tag tag() {
        return tag;
    }

    String name() {
        return tag.find("name").orElse(Disk.stem(file.path())).strip();
    }

    /** The tile's class if it has one, or else the tileset's name and the tile's id; then any flips. */
    String nameOf(int id, Flips flips) {
        String name = tile(id).flatMap(tile -> tile.find("type").or(() -> tile.find("class")))
                .orElse(name() + " " + id);
        return (name + " " + flips.letters()).strip();
    }

    private Optional<Tag> tile(int id) {
        return Optional.ofNullable(tiles.get(id));
    }

    double probability(int id) {
        return tile(id).map(TileSheet::probabilityOf).orElse(1.0);
    }

    static double probabilityOf(Tag tileOrColor) {
        double probability = tileOrColor.decimal("probability", 1);
        return tileOrColor.blaming("probability", () -> Weights.check(probability, "a tile"));
    }

    /** How many pixels right ("x") or down ("y") its tiles are drawn from their cells. */
    int offset(String axis) {
        return tag.child("tileoffset")
                .map(offset -> offset.whole(axis, -LONGEST_SIDE, LONGEST_SIDE, 0))
                .orElse(0);
    }

    /** One more than the last tile's id. */
    int span() {
        int listed = tiles.keySet().stream().reduce(-1, Math::max) + 1;
        return Math.max(
                listed, tag.child("image").map(image -> gridCount(image(image))).orElse(0));
    }

    private int gridCount(Picture image) {
        return fitting(image.width(), "tilewidth") * fitting(image.height(), "tileheight");
    }

    private int fitting(int pixels, String side) {
        return fitting(pixels, size(side), gap("margin"), gap("spacing"));
    }

    /** How many tiles fit along one side of an image. The margin counts once. */
    static int fitting(int pixels, int tile, int margin, int spacing) {
        return Math.max(0, (pixels - margin + spacing) / (tile + spacing));
    }

    private int size(String side) {
        return tag.whole(side, 1, LONGEST_SIDE);
    }

    private int gap(String kind) {
        return tag.whole(kind, 0, LONGEST_SIDE, 0);
    }

    Piece piece(Piece.Layer layer, int id, Flips flips) {
        Picture picture = pictures.computeIfAbsent(
                id,
                unseen -> held(tag.child("image")
                        .map(image -> fromGrid(image(image), id))
                        .orElseGet(() -> fromCollection(id))));
        return new Piece(layer, picture, flips, Optional.of(new Piece.Origin(sheet, id)));
    }

    private Picture fromGrid(Picture image, int id) {
        if (id >= gridCount(image)) {
            throw missing(id);
        }
        int columns = fitting(image.width(), "tilewidth");
        return image.part(
                gap("margin") + id % columns * (size("tilewidth") + gap("spacing")),
                gap("margin") + id / columns * (size("tileheight") + gap("spacing")),
                size("tilewidth"),
                size("tileheight"));
    }

    private Picture fromCollection(int id) {
        Tag tile = tile(id).orElseThrow(() -> missing(id));
        Picture image = image(tile.child("image").orElseThrow(() -> missing(id)));
        int x = tile.whole("x", 0, image.width() - 1, 0);
        int y = tile.whole("y", 0, image.height() - 1, 0);
        int width = tile.whole("width", 1, image.width() - x, image.width() - x);
        return image.part(x, y, width, tile.whole("height", 1, image.height() - y, image.height() - y));
    }

    private BadInputException missing(int id) {
        return new BadInputException("the tileset " + Names.quote(name()) + " has no tile " + id + ".");
    }

    private Picture image(Tag image) {
        String source = image.get("source");
        Optional<Integer> key = image.color("trans");
        return images.computeIfAbsent(source + "\n" + key, unseen -> {
            Picture read = held(
                    Disk.naming("image " + Names.quote(source), () -> PngInput.read(Disk.read(file.locate(source)))));
            return key.map(color -> without(color, read)).orElse(read);
        });
    }

    private static Picture without(int color, Picture image) {
        int[] argb = new int[image.width() * image.height()];
        Arrays.setAll(argb, at -> image.argb(at % image.width(), at / image.width()));
        Arrays.setAll(argb, at -> argb[at] == color ? 0 : argb[at]);
        return new Picture(image.width(), image.height(), argb);
    }

    private Picture held(Picture picture) {
        budget.holdPixels((long) picture.width() * picture.height());
        return picture;
    }
}
