package dev.tilewright.formats.objects;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.png.PngInput;
import dev.tilewright.formats.png.PngOutput;
import dev.tilewright.objects.Marker;
import java.nio.file.Path;
import java.util.Base64;

/** An object's picture: a PNG file, or within a map the PNG itself as a data address. */
public final class Sprite {
    private static final String INLINE = "data:image/png;base64,";

    private Sprite() {}

    public static Picture read(Path file) {
        return Disk.naming(file, () -> decode(Disk.read(file)));
    }

    static Picture read(String source, Folder folder) {
        if (!source.startsWith(INLINE)) {
            return Disk.naming(Names.quote(source), () -> decode(folder.read(source)));
        }
        try {
            return decode(Base64.getDecoder().decode(source.substring(INLINE.length())));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("the sprite is not in base64.", e);
        }
    }

    private static Picture decode(byte[] png) {
        return PngInput.read(png, Marker.LARGEST_SPRITE);
    }

    static String inline(Picture sprite) {
        Staging.Content png = out -> new PngOutput(sprite.width(), 1, sprite.height(), 1)
                .write(out, (row, pixels) -> sprite.copyRow(row, pixels, 0), progress -> {});
        return INLINE + Base64.getEncoder().encodeToString(png.bytes());
    }
}
