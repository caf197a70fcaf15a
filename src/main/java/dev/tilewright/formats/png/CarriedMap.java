package dev.tilewright.formats.png;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.formats.io.Disk;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A map file inside a PNG, so that opening the picture resumes the work. By the case of its last letter, the chunk tells
 * paint programs to drop it if they change the pixels.
 */
public final class CarriedMap {
    static final String CHUNK = "twMP";

    private static final int SIGNATURE_BYTES = 8;
    private static final int CHECKSUM_BYTES = 4;

    private CarriedMap() {}

    /** The bytes of the map file, if the picture has one. Skips the pixels, so it is quick on any picture. */
    public static Optional<byte[]> in(Path picture) {
        Disk.refuseFolder(picture);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(picture)))) {
            if (!PngInput.isPng(in.readNBytes(SIGNATURE_BYTES))) {
                throw new BadInputException("this is not a PNG picture. Save it as one.");
            }
            while (true) {
                long length = Integer.toUnsignedLong(in.readInt());
                String type = new String(in.readNBytes(CHUNK.length()), StandardCharsets.US_ASCII);
                if (length > Files.size(picture)) {
                    throw new EOFException();
                } else if (type.equals("IEND")) {
                    return Optional.empty();
                } else if (type.equals(CHUNK)) {
                    Limits.requireHeap("the map in it", length * 2);
                    return Optional.of(in.readNBytes((int) Math.min(length, Integer.MAX_VALUE)));
                }
                in.skipNBytes(length + CHECKSUM_BYTES);
            }
        } catch (EOFException e) {
            throw new BadInputException("the PNG is damaged or cut short.", e);
        } catch (IOException e) {
            throw Disk.failure("read", e);
        }
    }
}
