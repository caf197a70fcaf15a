package dev.tilewright.formats.map;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Document;
import dev.tilewright.formats.io.Anchor;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.json.Signature;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Saves and opens a whole document, tileset included. Every problem with a file is a {@link BadInputException}. */
public final class MapFile {
    public static final String EXTENSION = "twmap";

    static final Signature SIGNATURE = new Signature("map", 1);
    static final String MANIFEST = "map.json";
    static final String TILESET = "tileset.json";

    private MapFile() {}

    public static Document read(Path file) {
        return Disk.naming(file, () -> unpack(file, Anchor.at(file)));
    }

    /** Reads to the end of the stream and leaves it open. The caller limits its length, and names it in complaints. */
    public static Document read(InputStream in) throws IOException {
        // A zip's table of contents is at its end, and only with that can parts be checked before they are unpacked.
        Path copy = Files.createTempFile("tilewright", "." + EXTENSION);
        try {
            try (OutputStream out = Files.newOutputStream(copy)) {
                in.transferTo(out);
            }
            return unpack(copy, Anchor.NONE);
        } finally {
            Files.delete(copy);
        }
    }

    private static Document unpack(Path file, Anchor anchor) {
        Disk.refuseFolder(file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return MapReader.read(new Archive(zip, anchor));
        } catch (ZipException | EOFException | IllegalArgumentException e) {
            throw new BadInputException("this is not a Tilewright map, or it is damaged or cut short.", e);
        } catch (IOException e) {
            throw Disk.failure("read", e);
        }
    }

    /** Replaces the file whole or not at all. */
    public static void write(Document document, Path file) {
        Staging.replace(file, content(document, Anchor.at(file), progress -> {}));
    }

    /** The file's bytes, to be written to any stream. Progress runs from 0 to 1. */
    public static Staging.Content content(Document document, DoubleConsumer progress) {
        return content(document, Anchor.NONE, progress);
    }

    /** The same, for a file whose place is known. */
    public static Staging.Content content(Document document, Anchor anchor, DoubleConsumer progress) {
        return out -> {
            ZipOutputStream zip = new ZipOutputStream(out);
            new MapWriter(zip, document, progress).write(anchor);
            zip.finish();
        };
    }
}
