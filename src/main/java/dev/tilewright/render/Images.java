package dev.tilewright.render;

import dev.tilewright.core.tiles.Picture;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.util.stream.IntStream;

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

    /** A picture at another size: enlarged with hard edges, or reduced by averaging. */
    public static Picture scaled(Picture picture, int width, int height) {
        int[] lefts = IntStream.rangeClosed(0, width)
                .map(x -> x * picture.width() / width)
                .toArray();
        int[] pixels = new int[width * height];
        for (int y = 0; y < height; y++) {
            int top = y * picture.height() / height;
            int bottom = Math.max(top + 1, (y + 1) * picture.height() / height);
            if (y > 0 && top == (y - 1) * picture.height() / height) {
                System.arraycopy(pixels, (y - 1) * width, pixels, y * width, width);
                continue;
            }
            for (int x = 0; x < width; x++) {
                pixels[y * width + x] = mean(picture, lefts[x], top, Math.max(lefts[x] + 1, lefts[x + 1]), bottom);
            }
        }
        return new Picture(width, height, pixels);
    }

    /** Each pixel counts by its opacity, so the colour of an unseen one does not bleed. */
    private static int mean(Picture picture, int left, int top, int right, int bottom) {
        long opacity = 0;
        long red = 0;
        long green = 0;
        long blue = 0;
        for (int y = top; y < bottom; y++) {
            for (int x = left; x < right; x++) {
                int argb = picture.argb(x, y);
                long alpha = (argb >> 24) & 0xFFL;
                opacity += alpha;
                red += alpha * ((argb >> 16) & 0xFF);
                green += alpha * ((argb >> 8) & 0xFF);
                blue += alpha * (argb & 0xFF);
            }
        }
        int count = (right - left) * (bottom - top);
        return opacity == 0
                ? 0
                : (int) (((opacity / count) << 24)
                        | ((red / opacity) << 16)
                        | ((green / opacity) << 8)
                        | (blue / opacity));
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
