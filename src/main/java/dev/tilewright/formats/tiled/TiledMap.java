package dev.tilewright.formats.tiled;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.HeapBudget;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.tiled.file.LayerData;
import dev.tilewright.formats.tiled.file.Tag;
import dev.tilewright.formats.tiled.file.TiledFile;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An orthogonal Tiled map: its tile layers, out of their groups, and its tilesets. Complaints do not name its file. */
final class TiledMap {
    /** A tile layer, with what its groups pass down to it. */
    record TileLayer(Piece.Layer look, LayerData data) {}

    private static final long MOST_CELLS = 16L * Limits.CELLS;

    private final TiledFile file;
    private final Tag root;
    private final List<TileLayer> layers = new ArrayList<>();
    private final List<Tag> tilesets;
    private final NavigableMap<Integer, Integer> indexByFirstGid = new TreeMap<>();
    private final Map<Integer, TileSheet> sheets = new HashMap<>();
    private final HeapBudget budget = new HeapBudget("the map with its tiles");

    TiledMap(TiledFile file) {
        this.file = file;
        this.root = file.root();
        if (!root.kind().equals("map")) {
            throw root.error("this is not a Tiled map.");
        }
        String orientation = root.word("orientation", "orthogonal");
        if (!orientation.equals("orthogonal")) {
            throw root.error("the map's orientation is " + Names.quote(orientation)
                    + ". Only orthogonal maps can be used, whose cells are rectangles in rows and columns.");
        }
        tilesets = root.children("tileset");
        for (int index = 0; index < tilesets.size(); index++) {
            indexByFirstGid.put(firstGid(index), index);
        }
        collect(root, new Piece.Layer(0, ""));
        if (boxes().mapToLong(box -> (long) box.width() * box.height()).sum() > MOST_CELLS) {
            throw root.error("its layers together are past the limit of " + MOST_CELLS + " cells.");
        }
    }

    private void collect(Tag group, Piece.Layer inherited) {
        for (Tag child : group.children()) {
            if (child.kind().equals("group")) {
                collect(child, look(child, inherited));
            } else if (child.kind().equals("layer")) {
                layers.add(new TileLayer(look(child, inherited), new LayerData(child)));
            }
        }
    }

    private Piece.Layer look(Tag layer, Piece.Layer group) {
        int own = layer.color("tintcolor").orElse(-1);
        int tint = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            tint |= Math.round((own >> shift & 0xFF) * (group.tint() >> shift & 0xFF) / 255f) << shift;
        }
        double opacity = Math.max(0, Math.min(1, layer.decimal("opacity", 1))) * ((own >>> 24) / 255.0);
        return new Piece.Layer(
                layers.size(),
                layer.find("name").orElse(""),
                group.opacity() * opacity,
                group.visible() && layer.flag("visible", true),
                tint);
    }

    TiledFile file() {
        return file;
    }

    /** For all the pictures that are read or made for this map. */
    HeapBudget budget() {
        return budget;
    }

    /** From the bottom. */
    List<TileLayer> layers() {
        return layers;
    }

    int tileWidth() {
        return root.whole("tilewidth", 1, TileSheet.LONGEST_SIDE);
    }

    int tileHeight() {
        return root.whole("tileheight", 1, TileSheet.LONGEST_SIDE);
    }

    boolean isInfinite() {
        return root.flag("infinite", false);
    }

    private Stream<Box> boxes() {
        return layers.stream().flatMap(layer -> layer.data().boxes().stream());
    }

    /** The map's cells; for an infinite map, the box around its chunks. */
    Box bounds() {
        Box bounds = isInfinite()
                ? boxes().reduce(Box::union).orElseThrow(this::noTiles)
                : new Box(0, 0, root.whole("width", 1, Limits.CELLS), root.whole("height", 1, Limits.CELLS));
        if ((long) bounds.width() * bounds.height() > Limits.CELLS) {
            throw root.error(
                    bounds.width() + "x" + bounds.height() + " is past the limit of " + Limits.CELLS + " cells.");
        }
        return bounds;
    }

    /** The box around the cells that are not empty. */
    Box filledBounds() {
        Box all = bounds();
        return layers.stream()
                .flatMap(layer -> {
                    int[] gids = layer.data().read(all);
                    return IntStream.range(0, gids.length)
                            .filter(cell -> Gid.number(gids[cell]) != Gid.EMPTY)
                            .mapToObj(
                                    cell -> new Box(all.x() + cell % all.width(), all.y() + cell / all.width(), 1, 1));
                })
                .reduce(Box::union)
                .orElseThrow(this::noTiles);
    }

    /** Makes a box the whole of a finite map. Objects and images move with the cells; tile layers are left to the caller. */
    void reframe(Box box) {
        root.set("width", box.width()).set("height", box.height());
        shift(root, -box.x() * (long) tileWidth(), -box.y() * (long) tileHeight());
    }

    private static void shift(Tag tag, long dx, long dy) {
        switch (tag.kind()) {
            case "map", "group", "objectgroup" -> tag.children().forEach(child -> shift(child, dx, dy));
            case "object" -> tag.increase("x", dx).increase("y", dy);
            case "imagelayer" -> tag.increase("offsetx", dx).increase("offsety", dy);
            default -> {}
        }
    }

    BadInputException noTiles() {
        return new BadInputException("the map has no tiles in any tile layer, so there is nothing to learn from.");
    }

    int tilesetCount() {
        return tilesets.size();
    }

    int firstGid(int index) {
        return tilesets.get(index).whole("firstgid", 1, Gid.NUMBER);
    }

    /** The first gid past those of all its tilesets. */
    int freeGid() {
        Map.Entry<Integer, Integer> last = indexByFirstGid.lastEntry();
        return last == null ? 1 : last.getKey() + withSheet(last.getValue(), TileSheet::span);
    }

    /** Which of the tilesets a gid belongs to. */
    int indexOf(int gid) {
        Map.Entry<Integer, Integer> entry = indexByFirstGid.floorEntry(Gid.number(gid));
        if (entry == null) {
            throw new BadInputException("no tileset holds the gid " + Gid.number(gid) + ".");
        }
        return entry.getValue();
    }

    /** How pieces name a tileset. Its file is not read. */
    Piece.Sheet provenance(int index) {
        return tilesets.get(index)
                .find("source")
                .map(source -> new Piece.Sheet(file.locate(source).toString(), 0, 0, 0))
                .orElse(new Piece.Sheet(file.path().toString(), index, 0, 0));
    }

    /** Runs a job on a tileset, and leads any complaint with the tileset's own file, if it has one. */
    <T> T withSheet(int index, Function<TileSheet, T> job) {
        Tag tag = tilesets.get(index);
        Optional<String> source = tag.find("source");
        if (source.isEmpty()) {
            return job.apply(sheets.computeIfAbsent(index, unseen -> new TileSheet(file, tag, index, budget)));
        }
        return Disk.naming(
                "tileset " + Names.quote(source.get()),
                () -> job.apply(sheets.computeIfAbsent(
                        index, unseen -> TileSheet.of(TiledFile.read(file.locate(source.get())), budget))));
    }
}
