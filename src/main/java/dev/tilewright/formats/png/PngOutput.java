package dev.tilewright.formats.png;

import ar.com.hjg.pngj.ImageInfo;
import dev.tilewright.core.BadInputException;
import dev.tilewright.core.InOrder;
import dev.tilewright.core.Limits;
import dev.tilewright.core.Tasks;
import dev.tilewright.formats.io.Staging;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Writes a PNG strip by strip on several cores, so that memory follows the picture's width and not its area. */
public final class PngOutput {
    /** Fills in the ARGB pixels of one strip, row by row. Several threads call it at once. */
    @FunctionalInterface
    public interface Strips {
        void paint(int strip, int[] pixels);
    }

    /** What a map at the limit of cells comes to with 16-pixel tiles. */
    private static final long MOST_PIXELS = 1L << 32;

    /** Paint programs work best on RGBA, so only a picture larger than this is given a palette. */
    private static final long LARGEST_TO_EDIT = 4096 * 4096;

    private static final int BAND_PIXELS = 1 << 18;
    /** Each thread has a strip and a few bands in hand, and most of the heap belongs to the map. */
    private static final int HEAP_SHARE = 32;

    private static final byte FILTER_NONE = 0;
    private static final byte FILTER_UP = 2;

    private final int width;
    private final int stripHeight;
    private final int stripCount;
    private final int scale;
    private final long stripBytes;
    private Supplier<PixelFormat> formats = PixelFormat.Rgba::new;
    private Optional<Staging.Content> mapFile = Optional.empty();
    private int mostThreads = Runtime.getRuntime().availableProcessors();

    /**
     * Sizes are in pixels before scaling.
     *
     * @throws BadInputException if the picture would be too large
     */
    public PngOutput(long width, int stripHeight, int stripCount, int scale) {
        requireScale(scale);
        double columns = (double) width * scale;
        double rows = (double) stripHeight * stripCount * scale;
        String picture = "a picture of " + (long) columns + "x" + (long) rows + " pixels";
        if (columns * rows > MOST_PIXELS || Math.max(columns, rows) > ImageInfo.MAX_COLS_ROW) {
            throw new BadInputException(picture + " is past the limit of 65536x65536. Use a smaller scale or map.");
        }
        stripBytes = (width * stripHeight + 6 * width * scale) * Integer.BYTES;
        Limits.requireHeap(picture, stripBytes);
        this.width = (int) width;
        this.stripHeight = stripHeight;
        this.stripCount = stripCount;
        this.scale = scale;
    }

    static int requireScale(int scale) {
        if (scale < 1) {
            throw new BadInputException("the scale is " + scale + ", but must be at least 1.");
        }
        return scale;
    }

    /** Makes it a greyscale picture, of the lowest byte of each pixel. */
    PngOutput inGrey() {
        formats = PixelFormat.Grey::new;
        return this;
    }

    /** Promises that the picture has no other colours than these, which may repeat. */
    PngOutput drawnIn(Supplier<IntStream> colors) {
        if ((long) width * scale * stripHeight * stripCount * scale > LARGEST_TO_EDIT) {
            formats = () -> Indexed.of(colors.get()).orElseGet(PixelFormat.Rgba::new);
        }
        return this;
    }

    /** Puts a map file inside the picture. */
    PngOutput carrying(Staging.Content content) {
        mapFile = Optional.of(content);
        return this;
    }

    /** Uses no more than this many threads, instead of one for each core. */
    PngOutput onThreads(int count) {
        mostThreads = count;
        return this;
    }

    /** Leaves the stream open. Progress runs from 0 to 1. The bytes do not depend on the number of cores. */
    public void write(OutputStream out, Strips strips, DoubleConsumer progress) throws IOException {
        PixelFormat format = formats.get();
        Executor packer = mostThreads > 1 ? ForkJoinPool.commonPool() : Runnable::run;
        Optional<CompletableFuture<byte[]>> packing =
                mapFile.map(content -> CompletableFuture.supplyAsync(content::bytes, packer));
        int height = stripHeight * stripCount;
        // Each band paints its strips anew, so it must be worth at least one.
        long rowCost = (long) scale * scale;
        int bandHeight = (int) Math.max(1, Math.max(BAND_PIXELS / width, stripHeight) / rowCost);
        int bands = (height - 1) / bandHeight + 1;
        Chunks chunks = new Chunks(out);
        AtomicInteger written = new AtomicInteger();
        try {
            chunks.begin(width * scale, height * scale, format);
            InOrder.Task<Band> compress = (band, cancelled) ->
                    compress(strips, format, band * bandHeight, Math.min(height, (band + 1) * bandHeight));
            InOrder.run(bands, threads(), compress, band -> {
                chunks.add(band);
                progress.accept((double) written.incrementAndGet() / bands);
            });
            chunks.endPixels();
            packing.ifPresent(bytes -> chunks.write(CarriedMap.CHUNK, Tasks.join(bytes)));
            chunks.end();
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private int threads() {
        long fitting = Runtime.getRuntime().maxMemory() / HEAP_SHARE / (stripBytes + BAND_PIXELS * Integer.BYTES);
        return (int) Math.max(1, Math.min(mostThreads, fitting));
    }

    /** The rows are counted before scaling. */
    private Band compress(Strips strips, PixelFormat format, int top, int bottom) {
        Band band = new Band();
        int[] pixels = new int[width * stripHeight];
        int[] wide = new int[width * scale];
        ByteBuffer row = ByteBuffer.allocate(1 + width * scale * format.bytesPerPixel());
        byte[] repeat = new byte[row.capacity()];
        repeat[0] = FILTER_UP;
        for (int y = top; y < bottom; y++) {
            if (y == top || y % stripHeight == 0) {
                strips.paint(y / stripHeight, pixels);
            }
            // Tiles repeat exactly, which deflate sees best unfiltered. A repeated row filters to zeros.
            widen(pixels, y % stripHeight * width, wide);
            format.put(wide, row.clear().put(FILTER_NONE));
            band.add(row.array());
            for (int copy = 1; copy < scale; copy++) {
                band.add(repeat);
            }
        }
        band.end();
        return band;
    }

    private void widen(int[] pixels, int start, int[] wide) {
        if (scale == 1) {
            System.arraycopy(pixels, start, wide, 0, width);
            return;
        }
        for (int x = 0; x < width; x++) {
            Arrays.fill(wide, x * scale, (x + 1) * scale, pixels[start + x]);
        }
    }
}
