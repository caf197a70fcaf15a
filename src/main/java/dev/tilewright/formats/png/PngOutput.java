package dev.tilewright.formats.png;

import ar.com.hjg.pngj.FilterType;
import ar.com.hjg.pngj.ImageInfo;
import ar.com.hjg.pngj.ImageLineByte;
import ar.com.hjg.pngj.PngWriter;
import ar.com.hjg.pngj.PngjException;
import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.formats.io.Staging;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;

/** Writes an RGBA PNG strip by strip, so that memory follows the picture's width and not its area. */
public final class PngOutput {
    /** Fills in the ARGB pixels of one strip, row by row. */
    @FunctionalInterface
    public interface Strips {
        void paint(int strip, int[] pixels);
    }

    /** What a map at the limit of cells comes to with 16-pixel tiles. */
    private static final long MOST_PIXELS = 1L << 32;

    private static final int COMPRESSION = 4;

    private final int width;
    private final int stripHeight;
    private final int stripCount;
    private final int scale;
    private boolean grey;
    private Staging.@Nullable Content mapFile;

    /**
     * Sizes are in pixels before scaling.
     *
     * @throws BadInputException if the picture would be too large
     */
    public PngOutput(long width, int stripHeight, int stripCount, int scale) {
        if (scale < 1) {
            throw new BadInputException("the scale is " + scale + ", but must be at least 1.");
        }
        double columns = (double) width * scale;
        double rows = (double) stripHeight * stripCount * scale;
        String picture = "a picture of " + (long) columns + "x" + (long) rows + " pixels";
        if (columns * rows > MOST_PIXELS || Math.max(columns, rows) > ImageInfo.MAX_COLS_ROW) {
            throw new BadInputException(picture + " is past the limit of 65536x65536. Use a smaller scale or map.");
        }
        Limits.requireHeap(picture, (width * stripHeight + 4 * width * scale) * Integer.BYTES);
        this.width = (int) width;
        this.stripHeight = stripHeight;
        this.stripCount = stripCount;
        this.scale = scale;
    }

    /** Makes it a greyscale picture, of the lowest byte of each pixel. */
    PngOutput inGrey() {
        grey = true;
        return this;
    }

    /** Puts a map file inside the picture. */
    PngOutput carrying(Staging.Content content) {
        mapFile = content;
        return this;
    }

    /** Leaves the stream open. Progress runs from 0 to 1. */
    public void write(OutputStream out, Strips strips, DoubleConsumer progress) throws IOException {
        ImageInfo info = new ImageInfo(width * scale, stripHeight * stripCount * scale, Byte.SIZE, !grey, grey, false);
        PngWriter writer = new PngWriter(out, info);
        writer.setShouldCloseStream(false);
        writer.setCompLevel(COMPRESSION);
        if (mapFile != null) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            mapFile.writeTo(bytes);
            writer.getChunksList().queue(CarriedMap.chunk(bytes.toByteArray(), info));
        }
        ImageLineByte line = new ImageLineByte(info);
        int[] pixels = new int[width * stripHeight];
        try {
            for (int y = 0; y < stripHeight * stripCount; y++) {
                if (y % stripHeight == 0) {
                    strips.paint(y / stripHeight, pixels);
                }
                widen(pixels, y % stripHeight * width, ByteBuffer.wrap(line.getScanlineByte()));
                for (int copy = 0; copy < scale; copy++) {
                    // Tiles repeat exactly, which deflate sees best unfiltered. A repeated row filters to zeros.
                    writer.setFilterType(copy == 0 ? FilterType.FILTER_NONE : FilterType.FILTER_UP);
                    writer.writeRow(line);
                }
                progress.accept((y + 1.0) / (stripHeight * stripCount));
            }
            writer.end();
        } catch (PngjException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getMessage(), e);
        }
    }

    private void widen(int[] pixels, int start, ByteBuffer row) {
        for (int x = 0; x < width; x++) {
            int rgba = Integer.rotateLeft(pixels[start + x], Byte.SIZE);
            for (int copy = 0; copy < scale; copy++) {
                if (grey) {
                    row.put((byte) pixels[start + x]);
                } else {
                    row.putInt(rgba);
                }
            }
        }
    }
}
