package dev.tilewright.formats.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Snapshot;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Anchor;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.objects.ObjectsJson;
import dev.tilewright.formats.tileset.TilesetWriter;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Stage;
import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Packs a document into a zip. The same document gives the same bytes. */
final class MapWriter {

    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final ZipOutputStream zip;
    private final Document document;
    private final DoubleConsumer progress;
    private final Map<Tileset, String> tilesetParts = new LinkedHashMap<>();
    private int mapsWritten;

    MapWriter(ZipOutputStream zip, Document document, DoubleConsumer progress) {
        this.zip = zip;
        this.document = document;
        this.progress = progress;
    }

    void write(Anchor anchor) throws IOException {
        tilesetParts.put(document.map().tileset(), MapFile.TILESET);

        Map<String, Object> manifest = MapFile.SIGNATURE.begin();
        manifest.put("map", writeWithLayers(document.map()));
        List<Object> snapshots = new ArrayList<>();
        for (Snapshot snapshot : document.snapshots()) {
            Map<String, Object> object = JsonText.object("name", snapshot.name());
            object.put("map", writeWithLayers(snapshot.map()));
            snapshots.add(object);
            progress.accept((double) snapshots.size() / (document.snapshots().size() + 1));
        }
        for (Map.Entry<Tileset, String> each : tilesetParts.entrySet()) {
            String atlas = each.getValue().replace(".json", ".png");
            TilesetWriter tileset = new TilesetWriter(each.getKey(), anchor);
            tileset.json(atlas).writeTo(part(each.getValue()));
            if (!each.getKey().hasVoxels()) {
                tileset.atlas().writeTo(part(atlas));
            }
        }
        progress.accept(1);
        manifest.put("snapshots", snapshots);
        part(MapFile.MANIFEST).write(JsonText.document(manifest).getBytes(UTF_8));
    }

    private Map<String, Object> writeWithLayers(TileMap map) throws IOException {
        Map<String, Object> object = writeMap(map);
        Optional<LayeredMap> layers = LayeredMap.of(map.settings());
        if (layers.isPresent()) {
            Map<String, Object> sheets = new LinkedHashMap<>();
            for (String name : layers.get().recipe().sheets()) {
                if (!name.equals(Stage.GROUND)) {
                    sheets.put(name, writeMap(layers.get().sheet(name).map()));
                }
            }
            object.put(
                    LayersJson.KEY,
                    LayersJson.write(
                            layers.get(),
                            sheets,
                            tileset -> tilesetParts.computeIfAbsent(
                                    tileset, unseen -> "tileset-" + tilesetParts.size() + ".json")));
        }
        return object;
    }

    /** Writes the map's cells, and returns what the manifest says of it. */
    private Map<String, Object> writeMap(TileMap map) throws IOException {
        int number = mapsWritten++;
        String cells = "cells/" + number + ".bin";
        Topology topology = map.topology();
        List<Integer> states = Plane.write(map, part(cells));
        Map<String, Object> object =
                JsonText.object("size", List.of(topology.width(), topology.height(), topology.depth()));
        object.put("wrap", topology.wrapped().stream().map(Axis::name).sorted().toList());
        object.putAll(new SettingsJson(map.tileset()).write(map.settings()));
        object.put("weightMaps", writeWeightMaps(map, number));
        ObjectsJson.write(map.settings().overlay(), object);
        object.put("cells", cells);
        object.put(
                "states",
                states.stream().map(new StateJson(map.tileset())::write).toList());

        return object;
    }

    /** Returns the part that holds each, by its node's name. */
    private Map<String, Object> writeWeightMaps(TileMap map, int number) throws IOException {
        Map<String, Object> parts = new LinkedHashMap<>();
        for (Map.Entry<Integer, WeightMap> entry : map.settings().weightMaps().entrySet()) {
            String name = "weights/" + number + "-" + parts.size() + ".bin";
            byte[] levels = new byte[map.topology().size()];
            for (int cell = 0; cell < levels.length; cell++) {
                levels[cell] = (byte) entry.getValue().level(cell);
            }
            part(name).write(levels);
            parts.put(map.tileset().tree().key(entry.getKey()), name);
        }
        return parts;
    }

    private OutputStream part(String name) throws IOException {
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(FIXED_TIME);
        zip.putNextEntry(entry);
        // Deflate's harder searches take many times longer on cells, and gain little.
        zip.setLevel(Deflater.BEST_SPEED);
        return zip;
    }
}
