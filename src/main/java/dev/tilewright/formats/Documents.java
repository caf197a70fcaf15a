package dev.tilewright.formats;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Document;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.map.MapFile;
import dev.tilewright.formats.png.CarriedMap;
import dev.tilewright.formats.tiled.TiledImport;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Opens saved work, be it a map file, a picture that carries one or a Tiled map. Every failure is a {@link BadInputException}. */
public final class Documents {
    private Documents() {}

    public static Document read(Path file) {
        if (TiledImport.isMap(file)) {
            return TiledImport.document(file);
        }
        if (!Disk.extension(file).equals("png")) {
            return MapFile.read(file);
        }
        return carriedBy(file)
                .orElseThrow(() -> new BadInputException(
                                "this picture carries no map. It was exported without one, or saved again by another program.")
                        .in(file));
    }

    /** The document inside a PNG, if it has one. */
    public static Optional<Document> carriedBy(Path picture) {
        return Disk.naming(picture, () -> CarriedMap.in(picture).map(Documents::unpack));
    }

    private static Document unpack(byte[] mapFile) {
        try {
            return MapFile.read(new ByteArrayInputStream(mapFile));
        } catch (IOException e) {
            throw Disk.failure("read", e);
        }
    }
}
