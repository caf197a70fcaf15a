package dev.tilewright.core.tiles;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable box of coloured cubes. Its axes are a map's: x runs right, y down the screen and z up from the ground, so
 * that its {@code depth} counts layers as a map's counts floors.
 */
public final class Voxels {
    /** Where there is no voxel. Any other value is an opaque ARGB colour. */
    public static final int EMPTY = 0;

    /** The colour at each place: {@link #EMPTY}, or anything else, of which only the RGB counts. */
    @FunctionalInterface
    public interface Contents {
        int at(int x, int y, int z);
    }

    private final int width;
    private final int height;
    private final int depth;
    private final int[] colors;
    private final int hash;
    private final boolean empty;

    private Voxels(int width, int height, int depth, int[] colors) {
        this.width = width;
        this.height = height;
        this.depth = depth;
        this.colors = colors;
        this.hash = Arrays.hashCode(colors);
        this.empty = Arrays.stream(colors).allMatch(color -> color == EMPTY);
    }

    public static Voxels of(int width, int height, int depth, Contents contents) {
        int[] colors = new int[Math.multiplyExact(width * height, depth)];
        int next = 0;
        for (int z = 0; z < depth; z++) {
            for (int y = 0; y < height; y++) {
                for (int x = 0; x < width; x++) {
                    int color = contents.at(x, y, z);
                    colors[next++] = color == EMPTY ? EMPTY : 0xFF000000 | color;
                }
            }
        }
        return new Voxels(width, height, depth, colors);
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int depth() {
        return depth;
    }

    /** As "8x8x6". */
    public String size() {
        return width + "x" + height + "x" + depth;
    }

    /** {@link #EMPTY} outside the box. */
    public int at(int x, int y, int z) {
        boolean inside = x >= 0 && y >= 0 && z >= 0 && x < width && y < height && z < depth;
        return inside ? colors[(z * height + y) * width + x] : EMPTY;
    }

    public boolean isFilled(int x, int y, int z) {
        return at(x, y, z) != EMPTY;
    }

    public boolean isEmpty() {
        return empty;
    }

    /** The z of the highest voxel; -1 if there is none. */
    public int highestLayer() {
        int last = colors.length - 1;
        while (last >= 0 && colors[last] == EMPTY) {
            last--;
        }
        return Math.floorDiv(last, width * height);
    }

    /** The colour of each voxel that there is. */
    public IntStream colors() {
        return Arrays.stream(colors).filter(color -> color != EMPTY);
    }

    /** Flipped as its plan would be. What was on top stays there. */
    public Voxels flipped(Flips flips) {
        if (flips.equals(Flips.NONE)) {
            return this;
        }
        int[] sources = flips.apply(width, height, (x, y) -> y * width + x);
        int across = flips.diagonal() ? height : width;
        return of(
                across,
                sources.length / across,
                depth,
                (x, y, z) -> colors[z * sources.length + sources[y * across + x]]);
    }

    /** After this many quarter turns, counter-clockwise as seen from above. */
    public Voxels turned(int quarters) {
        return flipped(Flips.quarters(quarters));
    }

    /**
     * The view from above, which stands for the model wherever a flat picture is wanted, and carries it along.
     *
     * @throws BadInputException if the model is too large to be a tile
     */
    public Picture plan() {
        if (Math.max(width, Math.max(height, depth)) > Limits.MODULE_SIDE) {
            throw new BadInputException("the model is " + size() + " voxels, past the limit of " + Limits.MODULE_SIDE
                    + " a side for a module.");
        }
        return new Plan(this).picture();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Voxels that
                && hash == that.hash
                && width == that.width
                && height == that.height
                && Arrays.equals(colors, that.colors);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
