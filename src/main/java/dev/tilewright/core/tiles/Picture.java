package dev.tilewright.core.tiles;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable image as ARGB values, so that the core needs no AWT. It may be the {@link Voxels#plan plan} of a voxel model,
 * which then goes wherever the picture does.
 */
public final class Picture {
    private final int width;
    private final int height;
    private final int[] argb;
    private final Optional<Voxels> model;

    /** Copies the pixels, which run row by row and are not premultiplied. */
    public Picture(int width, int height, int[] argb) {
        this(width, height, argb, Optional.empty());
    }

    Picture(int width, int height, int[] argb, Optional<Voxels> model) {
        if (width < 1 || height < 1 || argb.length != (long) width * height) {
            throw new IllegalArgumentException(argb.length + " pixels do not fill " + width + "x" + height);
        }
        this.width = width;
        this.height = height;
        this.argb = argb.clone();
        this.model = model;
    }

    public static Picture filled(int width, int height, int argb) {
        int[] pixels = new int[width * height];
        Arrays.fill(pixels, argb);
        return new Picture(width, height, pixels);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    /** The model that it is the plan of, if any. */
    public Optional<Voxels> model() {
        return model;
    }

    public int argb(int x, int y) {
        return argb[y * width + x];
    }

    public IntStream pixels() {
        return Arrays.stream(argb);
    }

    public void copyRow(int y, int[] target, int offset) {
        System.arraycopy(argb, y * width, target, offset, width);
    }

    /** A rectangle of this picture, transparent where it reaches past the edge. */
    public Picture part(int left, int top, int partWidth, int partHeight) {
        int[] pixels = new int[partWidth * partHeight];
        for (int y = Math.max(0, top); y < Math.min(height, top + partHeight); y++) {
            for (int x = Math.max(0, left); x < Math.min(width, left + partWidth); x++) {
                pixels[(y - top) * partWidth + x - left] = argb(x, y);
            }
        }
        return new Picture(partWidth, partHeight, pixels);
    }

    /** This picture at another size, with hard edges. */
    public Picture stretched(int newWidth, int newHeight) {
        int[] pixels = new int[newWidth * newHeight];
        Arrays.setAll(pixels, at -> argb(at % newWidth * width / newWidth, at / newWidth * height / newHeight));
        return new Picture(newWidth, newHeight, pixels);
    }

    /** Whether nothing of it shows. */
    public boolean isClear() {
        return pixels().allMatch(pixel -> pixel >>> 24 == 0);
    }

    /** The colour seen from far away, as ARGB. Transparent pixels thin it but do not tint it. */
    public int meanColor() {
        long alpha = 0;
        long[] channels = new long[3];
        for (int pixel : argb) {
            alpha += pixel >>> 24;
            for (int i = 0; i < 3; i++) {
                channels[i] += (long) ((pixel >> (8 * i)) & 0xFF) * (pixel >>> 24);
            }
        }
        int mean = (int) (alpha / argb.length) << 24;
        for (int i = 0; i < 3 && alpha > 0; i++) {
            mean |= (int) (channels[i] / alpha) << (8 * i);
        }
        return mean;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Picture that
                && width == that.width
                && Arrays.equals(argb, that.argb)
                && model.equals(that.model);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(argb) + model.hashCode();
    }
}
