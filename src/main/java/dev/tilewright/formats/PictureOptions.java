package dev.tilewright.formats;

/**
 * How a map is written as a picture.
 *
 * @param scale how many times it is enlarged
 * @param carriesMap whether the whole document goes inside it
 * @param turn how many quarter turns counter-clockwise a voxel map is given
 * @param threads how many may draw and compress it
 */
public record PictureOptions(int scale, boolean carriesMap, int turn, int threads) {
    /** On all cores. */
    public PictureOptions(int scale, boolean carriesMap, int turn) {
        this(scale, carriesMap, turn, Runtime.getRuntime().availableProcessors());
    }

    public PictureOptions(int scale, boolean carriesMap) {
        this(scale, carriesMap, 0);
    }

    public static PictureOptions atScale(int scale) {
        return new PictureOptions(scale, true);
    }
}
