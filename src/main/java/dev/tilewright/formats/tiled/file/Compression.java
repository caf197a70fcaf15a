package dev.tilewright.formats.tiled.file;

import dev.tilewright.core.BadInputException;
import dev.tilewright.formats.io.Names;
import io.airlift.compress.MalformedInputException;
import io.airlift.compress.zstd.ZstdInputStream;
import io.airlift.compress.zstd.ZstdOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.InflaterInputStream;

/** The ways in which a base64 layer may be packed. */
enum Compression {
    NONE,
    ZLIB,
    GZIP,
    ZSTD;

    static Compression of(Tag data) {
        String name = data.word("compression", "none");
        return Stream.of(values())
                .filter(known -> known.name().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "the compression " + Names.quote(name) + " is unknown. Save with zlib, gzip or zstd."));
    }

    /** Stops after {@code most} bytes, however many more there are. */
    byte[] unpack(byte[] packed, int most) {
        InputStream source = new ByteArrayInputStream(packed);
        try (InputStream in = switch (this) {
            case NONE -> source;
            case ZLIB -> new InflaterInputStream(source);
            case GZIP -> new GZIPInputStream(source);
            case ZSTD -> new ZstdInputStream(source);
        }) {
            return in.readNBytes(most);
        } catch (IOException
                | MalformedInputException
                | IllegalStateException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | ArithmeticException e) {
            // The zstd decoder tells of damage in all these ways.
            throw new BadInputException("its " + name().toLowerCase(Locale.ROOT) + " data is damaged or cut short.", e);
        }
    }

    byte[] pack(byte[] plain) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = switch (this) {
            case NONE -> packed;
            case ZLIB -> new DeflaterOutputStream(packed);
            case GZIP -> new GZIPOutputStream(packed);
            case ZSTD -> new ZstdOutputStream(packed);
        }) {
            out.write(plain);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
