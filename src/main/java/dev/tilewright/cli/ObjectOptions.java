package dev.tilewright.cli;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.objects.ObjectsJson;
import dev.tilewright.objects.ObjectLayer;
import dev.tilewright.objects.Shortfalls;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The objects to put on each map. */
final class ObjectOptions {
    @Option(
            names = "--objects",
            paramLabel = "FILE",
            description = "Place the kinds of object in this JSON file, anew for each seed.")
    @Nullable
    String file;

    TileMap addTo(TileMap map) {
        String typed = file;
        return typed == null
                ? map
                : map.withSettings(map.settings()
                        .withOverlay(ObjectsJson.read(Disk.path(typed), map.tileset())
                                .released()));
    }

    /** A line for each kind that the finished map falls short of. */
    List<String> warnings(TileMap map) {
        return Shortfalls.of(ObjectLayer.of(map.settings()), map.tileset()).stream()
                .map(text -> "Warning: " + file + ", seed " + map.settings().seed() + ": " + text)
                .toList();
    }
}
