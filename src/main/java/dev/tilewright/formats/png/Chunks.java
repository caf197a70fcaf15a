package dev.tilewright.formats.png;

import ar.com.hjg.pngj.PngHelperInternal;
import ar.com.hjg.pngj.PngjException;
import ar.com.hjg.pngj.chunks.ChunkRaw;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** The chunks of one PNG file, to be written in the order of these methods. Failures are {@link UncheckedIOException}s. */
final class Chunks {
    private static final byte[] ZLIB_HEADER = {0x78, 0x5E};
    private static final byte[] EMPTY_LAST_BLOCK = {3, 0};
    private static final int HEADER_BYTES = 13;

    private final OutputStream out;
    private int checksum = Band.EMPTY_CHECKSUM;

    Chunks(OutputStream out) {
        this.out = out;
    }

    void begin(int width, int height, PixelFormat format) throws IOException {
        out.write(PngHelperInternal.getPngIdSignature());
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).putInt(width).putInt(height);
        write(
                "IHDR",
                header.put((byte) Byte.SIZE).put((byte) format.colorType()).array());
        int[] palette = format.palette();
        if (palette.length > 0) {
            ByteBuffer colors = ByteBuffer.allocate(3 * palette.length);
            ByteBuffer alphas = ByteBuffer.allocate(palette.length);
            for (int argb : palette) {
                colors.put((byte) (argb >> 16)).putShort((short) argb);
                alphas.put((byte) (argb >> 24));
            }
            write("PLTE", colors.array());
            write("tRNS", alphas.array());
        }
        write("IDAT", ZLIB_HEADER);
    }

    void add(Band band) {
        checksum = band.checksumAfter(checksum);
        write("IDAT", band.bytes());
    }

    void endPixels() {
        ByteBuffer end = ByteBuffer.allocate(EMPTY_LAST_BLOCK.length + Integer.BYTES);
        write("IDAT", end.put(EMPTY_LAST_BLOCK).putInt(checksum).array());
    }

    void write(String type, byte[] data) {
        ChunkRaw chunk = new ChunkRaw(data.length, type, false);
        chunk.data = data;
        try {
            chunk.writeChunk(out);
        } catch (PngjException e) {
            throw new UncheckedIOException(e.getCause() instanceof IOException cause ? cause : new IOException(e));
        }
    }

    void end() {
        write("IEND", new byte[0]);
    }
}
