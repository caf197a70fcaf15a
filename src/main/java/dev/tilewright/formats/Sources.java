package dev.tilewright.formats;

import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.tileset.TilesetReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.List;

/** Loads a tileset from whatever a user may name as its source. Every failure is a {@link BadInputException}. */
public final class Sources {
    private static final List<String> BUNDLED = List.of("overworld", "dungeon");
    private static final String RESOURCES = "/dev/tilewright/tilesets/";

    private Sources() {}

    public static List<String> bundledNames() {
        return BUNDLED.stream()
                .filter(name -> Sources.class.getResource(RESOURCES + name + ".json") != null)
                .toList();
    }

    /** A bundled tileset by its name, or else the one in a file. */
    public static Tileset tileset(String nameOrPath) {
        String name = Names.fold(nameOrPath);
        if (bundledNames().contains(name)) {
            return Disk.naming(name, () -> TilesetReader.read(resource(name + ".json"), name, Sources::resource));
        }
        return TilesetReader.read(Disk.path(nameOrPath));
    }

    private static byte[] resource(String name) {
        try (InputStream in = Sources.class.getResourceAsStream(RESOURCES + name)) {
            if (in == null) {
                throw new NoSuchFileException(name);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw Disk.failure("read", e);
        }
    }
}
