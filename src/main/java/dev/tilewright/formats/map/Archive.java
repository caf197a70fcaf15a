package dev.tilewright.formats.map;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.formats.io.Anchor;
import dev.tilewright.formats.io.Folder;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** An opened map file, whose parts are unpacked one at a time, each within a limit and against its checksum. */
final class Archive implements Folder {
    /** For the JSON and the atlas. Planes of cells have an exact size. */
    private static final int LARGEST_PART = 128 << 20;

    private static final int COPIES_IN_MEMORY = 4;

    private final ZipFile zip;
    private final Anchor anchor;

    Archive(ZipFile zip, Anchor anchor) {
        this.zip = zip;
        this.anchor = anchor;
    }

    @Override
    public Anchor anchor() {
        return anchor;
    }

    boolean has(String name) {
        return zip.getEntry(name) != null;
    }

    @Override
    public byte[] read(String name) {
        long size = entry(name).getSize();
        if (size < 0 || size > LARGEST_PART) {
            throw new BadInputException("this part unpacks past the limit of " + (LARGEST_PART >> 20) + " MB.");
        }
        Limits.requireHeap("unpacking it", size * COPIES_IN_MEMORY);
        return read(name, (int) size);
    }

    /** Never unpacks more than the size expected, whatever the zip claims. */
    byte[] read(String name, int size) {
        ZipEntry entry = entry(name);
        try (InputStream in = zip.getInputStream(entry)) {
            byte[] bytes = new byte[size];
            if (in.readNBytes(bytes, 0, size) != size || in.read() >= 0) {
                throw new BadInputException("this part is damaged: it does not unpack to " + size + " bytes.");
            }
            CRC32 checksum = new CRC32();
            checksum.update(bytes);
            if (checksum.getValue() != entry.getCrc()) {
                throw new BadInputException("this part is damaged: its checksum is wrong.");
            }
            return bytes;
        } catch (IOException e) {
            throw new BadInputException("this part is damaged: it cannot be unpacked.", e);
        }
    }

    private ZipEntry entry(String name) {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new BadInputException("this part is missing from the map file.");
        }
        return entry;
    }
}
