package dev.tilewright.formats;

/**
 * How a map is written as a picture.
 *
 * @param scale how many times it is enlarged
 * @param carriesMap whether the whole document goes inside it
 */
public record PictureOptions(int scale, boolean carriesMap) {
    public static PictureOptions atScale(int scale) {
        return new PictureOptions(scale, true);
    }
}
