package dev.tilewright.render;

import dev.tilewright.core.tiles.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.Arrays;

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

    /** The picture at another size: enlarged with hard edges, or reduced by averaging. */
    public static Picture scaled(Picture picture, int width, int height) {
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int left = x * picture.width() / width;
                int top = y * picture.height() / height;
                int across = Math.max(1, (x + 1) * picture.width() / width - left);
                int down = Math.max(1, (y + 1) * picture.height() / height - top);
                int[] covered = new int[across * down];
                Arrays.setAll(covered, i -> picture.argb(left + i % across, top + i / across));
                pixels[y * width + x] =
                        covered.length == 1 ? covered[0] : new Picture(across, down, covered).meanColor();
            }
        }
        return new Picture(width, height, pixels);
    }

    /** An ARGB colour laid over an opaque one. */
    public static int over(int argb, int rgb) {
        int alpha = (argb >>> 24) + (argb >>> 31);
        int redBlue = ((argb & 0xFF00FF) * alpha + (rgb & 0xFF00FF) * (256 - alpha)) >>> 8;
        int green = ((argb & 0xFF00) * alpha + (rgb & 0xFF00) * (256 - alpha)) >>> 8;
        return 0xFF000000 | (redBlue & 0xFF00FF) | (green & 0xFF00);
    }

    public static int withAlpha(int rgb, int alpha) {
        return (alpha << 24) | (rgb & 0xFFFFFF);
    }
}
