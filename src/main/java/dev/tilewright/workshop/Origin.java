package dev.tilewright.workshop;

import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;

/**
 * Where a picture came from, so that it can be read again when the art changes.
 *
 * @param file the image's absolute path
 * @param left with top, width and height, the rectangle in pixels, before the flips
 */
public record Origin(String file, int left, int top, int width, int height, Flips flips) {
    /** The picture, given the whole image. */
    public Picture cut(Picture image) {
        return flips.apply(image.part(left, top, width, height));
    }

    /** The same rectangle, flipped once more. */
    public Origin then(Flips next) {
        return new Origin(file, left, top, width, height, flips.then(next));
    }
}
