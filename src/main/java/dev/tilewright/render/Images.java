package dev.tilewright.render;

import dev.tilewright.core.tiles.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;

/** The bridge between the core's plain pixel arrays and AWT's images. */
public final class Images {
    private Images() {}

    public static BufferedImage blank(int width, int height) {
        return new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    }

    /** The live pixels of an image made by {@link #blank}. */
    public static int[] pixels(BufferedImage image) {
        return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    }

    public static BufferedImage of(Picture picture) {
        BufferedImage image = blank(picture.width(), picture.height());
        for (int y = 0; y < picture.height(); y++) {
            picture.copyRow(y, pixels(image), y * picture.width());
        }
        return image;
    }
}
