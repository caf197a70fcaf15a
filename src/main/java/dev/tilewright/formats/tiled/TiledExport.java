package dev.tilewright.formats.tiled;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Chance;
import dev.tilewright.core.Limits;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.tiled.file.LayerData;
import dev.tilewright.formats.tiled.file.Tag;
import dev.tilewright.formats.tiled.file.TiledFile;
import dev.tilewright.learn.Lesson;
import dev.tilewright.objects.ObjectLayer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/**
 * Writes a map as TMX or TMJ, by putting its cells into a host: the Tiled map that it was opened from, or else a blank
 * one. All else in the host stays.
 */
public final class TiledExport {
    /** Up to this many cells a new layer is CSV, which every engine reads and which diffs well. */
    private static final int LARGEST_CSV = 512 * 512;
    /** The gids, and their text as it is built and written. */
    private static final int BYTES_PER_CELL = 40;
    /** Its tag and those of its properties, and their text. */
    private static final int BYTES_PER_OBJECT = 3000;

    private final TileMap map;
    private final TiledMap host;
    private final Tag root;
    private final Catalogue catalogue;
    private final Layering layering;
    /** The slots that each of the host's layers takes. */
    private final Map<TiledMap.TileLayer, List<Layering.Slot>> taken = new LinkedHashMap<>();

    private TiledExport(TileMap map, Path target, Staging staging) {
        this.map = map;
        this.host = Lesson.of(map.tileset())
                .flatMap(Lesson::host)
                .map(opened -> current(opened, map.tileset(), target))
                .orElseGet(() -> blank(map, target));
        this.root = host.file().root();
        this.catalogue = new Catalogue(host, target);
        this.layering = new Layering(map, catalogue, new AtlasFile(target, "tiles", staging));
        layering.addAbove(SheetLayers.of(map, catalogue, new AtlasFile(target, "layers", staging)));
    }

    /**
     * Nothing is made until the content is written; an atlas, if one is needed, is staged then. Complaints do not name
     * the target.
     */
    public static Staging.Content of(TileMap map, Path target, Staging staging, DoubleConsumer progress) {
        if (map.topology().depth() > 1) {
            throw new BadInputException(
                    "a Tiled map cannot hold " + map.topology().depth() + " floors. Use .csv or .twmap.");
        }
        long objects = map.settings().overlay() instanceof ObjectLayer layer
                ? layer.objects().size()
                : 0;
        Limits.requireHeap(
                "a Tiled map of this size", (long) map.topology().size() * BYTES_PER_CELL + objects * BYTES_PER_OBJECT);
        return out -> out.write(new TiledExport(map, target, staging).bytes(target, progress));
    }

    private byte[] bytes(Path target, DoubleConsumer progress) {
        fill(progress);
        host.file().move(root, target);
        catalogue.added().forEach(root::addBeforeLayers);
        return host.file().bytes(Disk.extension(target).equals("tmx"));
    }

    /** Writing back over the host starts from what it holds now, so that work done in Tiled since then stays. */
    private static TiledMap current(Lesson.Host opened, Tileset tileset, Path target) {
        Path path = Disk.path(opened.file());
        boolean over = path.equals(target.toAbsolutePath().normalize()) && Files.exists(path);
        TiledMap host = new TiledMap(over ? TiledFile.read(path) : TiledFile.parse(path, opened.text()));
        if (host.tileWidth() != tileset.tileWidth() || host.tileHeight() != tileset.tileHeight()) {
            throw new BadInputException("its tile size has changed since it was opened. Export under another name.");
        }
        return host;
    }

    private static TiledMap blank(TileMap map, Path target) {
        Tag root = new Tag("map")
                .set("version", "1.8")
                .set("orientation", "orthogonal")
                .set("renderorder", "right-down")
                .set("width", map.topology().width())
                .set("height", map.topology().height())
                .set("tilewidth", map.tileset().tileWidth())
                .set("tileheight", map.tileset().tileHeight())
                .set("infinite", false)
                .set("nextlayerid", 1)
                .set("nextobjectid", 1);
        return new TiledMap(TiledFile.of(target, root));
    }

    private void fill(DoubleConsumer progress) {
        List<Layering.Slot> lacking = new ArrayList<>();
        for (Layering.Slot slot : layering.slots()) {
            host.layers().stream()
                    .filter(layer -> layer.look().name().equals(slot.name()))
                    .min(Comparator.comparing(
                            layer -> Math.abs(layer.look().depth() - slot.look().depth())))
                    .map(layer -> taken.computeIfAbsent(layer, unseen -> new ArrayList<>()))
                    .orElse(lacking)
                    .add(slot);
        }
        Box old = host.bounds();
        Box box = boxIn(old);
        if (!box.equals(old) && !host.isInfinite()) {
            host.reframe(box);
        }
        double count = host.layers().size() + lacking.size();
        for (TiledMap.TileLayer layer : host.layers()) {
            refill(layer, old, box);
            progress.accept(layer.look().depth() / count);
        }
        for (Layering.Slot slot : lacking) {
            write(newLayer(slot), layering.gids(List.of(slot)), box);
            progress.accept((host.layers().size() + lacking.indexOf(slot)) / count);
        }
        new ObjectGroup(root, map, host.isInfinite() ? box : host.bounds()).write();
        progress.accept(1);
    }

    /** Where the map lies among the host's cells. */
    private Box boxIn(Box old) {
        Topology topology = map.topology();
        if (topology.width() == old.width() && topology.height() == old.height()) {
            return old;
        }
        long[] before = new long[old.width() * old.height()];
        long[] after = new long[topology.size()];
        taken.forEach((layer, slots) -> {
            mixIn(layer.data().read(old), before);
            mixIn(layering.gids(slots), after);
        });
        Shift shift = Shift.between(before, old.width(), after, topology.width());
        return new Box(old.x() - shift.dx(), old.y() - shift.dy(), topology.width(), topology.height());
    }

    private static void mixIn(int[] gids, long[] hashes) {
        Arrays.setAll(hashes, cell -> Chance.mix(hashes[cell], gids[cell]));
    }

    private void refill(TiledMap.TileLayer layer, Box old, Box box) {
        int[] held = layer.data().read(box);
        List<Layering.Slot> slots = taken.get(layer);
        int[] gids = slots == null ? held : layering.gids(slots);
        if (slots != null) {
            Map<Integer, Integer> usual = new HashMap<>();
            Arrays.setAll(
                    gids,
                    cell -> held[cell] == gids[cell]
                                    || usual.computeIfAbsent(held[cell], catalogue::usual) == gids[cell]
                            ? held[cell]
                            : gids[cell]);
        }
        if (!box.equals(old) || !Arrays.equals(gids, held)) {
            write(layer.data(), gids, box);
        }
    }

    private void write(LayerData data, int[] gids, Box box) {
        if (host.isInfinite()) {
            data.writeChunks(gids, box);
        } else {
            data.write(gids, box.width());
        }
    }

    private LayerData newLayer(Layering.Slot slot) {
        Tag layer = new Tag("layer");
        if (root.find("nextlayerid").isPresent()) {
            int id = root.whole("nextlayerid", 0, Gid.NUMBER);
            layer.set("id", id);
            root.set("nextlayerid", id + 1);
        }
        layer.set("name", slot.name())
                .set("width", map.topology().width())
                .set("height", map.topology().height());
        Piece.Layer look = slot.look();
        if (look.opacity() < 1) {
            layer.set("opacity", look.opacity());
        }
        if (!look.visible()) {
            layer.set("visible", false);
        }
        if (look.tint() != Piece.Layer.NO_TINT) {
            layer.set("tintcolor", Numbers.hex(look.tint()));
        }
        Tag data = map.topology().size() <= LARGEST_CSV
                ? new Tag("data").set("encoding", "csv")
                : new Tag("data").set("encoding", "base64").set("compression", "zlib");
        root.add(layer.add(data));
        return new LayerData(layer);
    }
}
