package dev.tilewright.formats.png;

import ar.com.hjg.pngj.ImageInfo;
import ar.com.hjg.pngj.ImageLineInt;
import ar.com.hjg.pngj.PngReader;
import ar.com.hjg.pngj.chunks.ChunkLoadBehaviour;
import ar.com.hjg.pngj.chunks.PngChunkPLTE;
import ar.com.hjg.pngj.chunks.PngChunkTRNS;
import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.Picture;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Reads a PNG of any colour type and depth as the values that it stores: no gamma or colour profile is applied. */
public final class PngInput {
    private static final byte[] SIGNATURE = {(byte) 0x89, 'P', 'N', 'G', '\r', '\n', 0x1A, '\n'};
    private static final int LONGEST_SIDE = 8192;
    private static final int OPAQUE = 0xFF;
    /** A chunk's length and type. Its content and a checksum follow. */
    private static final int CHUNK_HEAD = 8;
    /** "IEND". */
    private static final int LAST_CHUNK = 0x49454E44;
    /** The decoder holds a row as ints, and three times as up to two bytes. */
    private static final int ROW_BYTES_PER_SAMPLE = 10;

    /** Deflate never unpacks a byte to more. */
    private static final int DENSEST_PACKING = 1032;

    private final ImageInfo info;
    private final int[] palette;
    /** The samples of the one transparent colour of a picture without alpha; empty if it has none. */
    private final int[] colorKey;

    private PngInput(PngReader reader) {
        info = reader.imgInfo;
        PngChunkTRNS transparency = reader.getMetadata().getTRNS();
        palette = info.indexed ? palette(reader.getMetadata().getPLTE(), transparency) : new int[0];
        if (transparency == null || info.indexed) {
            colorKey = new int[0];
        } else {
            colorKey = info.greyscale ? new int[] {transparency.getGray()} : transparency.getRGB();
        }
    }

    public static boolean isPng(byte[] bytes) {
        return Arrays.equals(Arrays.copyOf(bytes, SIGNATURE.length), SIGNATURE);
    }

    public static Picture read(byte[] bytes) {
        return read(bytes, LONGEST_SIDE);
    }

    /** Refuses, from the header alone, a picture with more pixels than a square of this side. */
    public static Picture read(byte[] bytes, int side) {
        if (!isPng(bytes)) {
            throw new BadInputException("this is not a PNG picture. Save it as one.");
        }
        requireWholeChunks(bytes);
        try {
            PngReader reader = new PngReader(new ByteArrayInputStream(bytes));
            try {
                requireRoom(reader, side);
                requireRows(reader.imgInfo, (long) bytes.length * DENSEST_PACKING);
                reader.setChunkLoadBehaviour(ChunkLoadBehaviour.LOAD_CHUNK_MOST_IMPORTANT);
                return new PngInput(reader).pixels(reader);
            } finally {
                reader.close();
            }
        } catch (BadInputException e) {
            throw e;
        } catch (RuntimeException e) {
            // The decoder meets damage with exceptions of many kinds besides its own.
            throw new BadInputException("the PNG is damaged or cut short.", e);
        }
    }

    /** The decoder sets aside as much memory as a chunk claims, before it finds that the file is shorter. */
    private static void requireWholeChunks(byte[] bytes) {
        ByteBuffer file = ByteBuffer.wrap(bytes);
        int at = SIGNATURE.length;
        boolean ended = false;
        while (!ended && at <= bytes.length - CHUNK_HEAD) {
            int length = file.getInt(at);
            if (length < 0 || length > bytes.length - CHUNK_HEAD - at) {
                throw new BadInputException(
                        "the PNG is damaged or cut short: the chunk at byte " + at + " runs past its end.");
            }
            ended = file.getInt(at + Integer.BYTES) == LAST_CHUNK;
            at += CHUNK_HEAD + length + Integer.BYTES;
        }
    }

    private static void requireRoom(PngReader reader, int side) {
        ImageInfo info = reader.imgInfo;
        String picture = "a picture of " + info.cols + "x" + info.rows + " pixels";
        if (info.getTotalPixels() > (long) side * side) {
            throw new BadInputException(picture + " is past the limit of " + side + "x" + side + ".");
        }
        int intsPerPixel = 2 + (reader.interlaced ? info.channels : 0);
        long rowBytes = (long) info.cols * info.channels * ROW_BYTES_PER_SAMPLE;
        Limits.requireHeap(picture, info.getTotalPixels() * intsPerPixel * Integer.BYTES + rowBytes);
    }

    /** The decoder makes up the rows that the data lacks. */
    private static void requireRows(ImageInfo info, long unpackedBytes) {
        if (unpackedBytes < (info.bytesPerRow + 1L) * info.rows) {
            throw new BadInputException("the PNG is damaged: it holds fewer than the " + info.cols + "x" + info.rows
                    + " pixels that it claims.");
        }
    }

    private static int[] palette(PngChunkPLTE colors, @Nullable PngChunkTRNS transparency) {
        int[] alphas = transparency == null ? new int[0] : transparency.getPalletteAlpha();
        int[] palette = new int[colors.getNentries()];
        Arrays.setAll(palette, i -> (i < alphas.length ? alphas[i] : OPAQUE) << 24 | colors.getEntry(i));
        return palette;
    }

    private Picture pixels(PngReader reader) {
        int[] argb = new int[info.cols * info.rows];
        for (int y = 0; y < info.rows; y++) {
            int[] samples = ((ImageLineInt) reader.readRow()).getScanline();
            for (int x = 0; x < info.cols; x++) {
                argb[y * info.cols + x] = info.indexed ? palette[samples[x]] : argb(samples, x * info.channels);
            }
        }
        requireRows(info, reader.getChunkseq().getIdatSet().getBytesOut());
        reader.end();
        return new Picture(info.cols, info.rows, argb);
    }

    private int argb(int[] samples, int start) {
        int end = start + info.channels;
        int alpha = info.alpha ? toByte(samples[end - 1]) : OPAQUE;
        if (colorKey.length > 0 && Arrays.equals(samples, start, end, colorKey, 0, colorKey.length)) {
            alpha = 0;
        }
        int step = info.greyscale ? 0 : 1;
        return alpha << 24
                | toByte(samples[start]) << 16
                | toByte(samples[start + step]) << 8
                | toByte(samples[start + 2 * step]);
    }

    private int toByte(int sample) {
        int most = (1 << info.bitDepth) - 1;
        return info.bitDepth == Byte.SIZE ? sample : (sample * 0xFF + most / 2) / most;
    }
}
