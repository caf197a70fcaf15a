package dev.tilewright.render;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.objects.Marker;
import java.util.Arrays;

/** Draws an object's marker. A shape has a white rim within a dark one, so it stands out on any tiles. */
public final class Markers {
    private static final int DARK = 0xFF1B1B24;
    private static final int WHITE = 0xFFFFFFFF;
    /** Below this many pixels there is no room for rims. */
    private static final int SMALLEST_RIMMED = 7;

    private Markers() {}

    /** With hard edges, like the tiles that it is exported with. */
    public static Picture crisp(Marker marker, int width, int height) {
        return marker.sprite()
                .map(sprite -> fitted(sprite, width, height))
                .orElseGet(() -> shape(marker, width, height));
    }

    /** With smooth edges, for the screen. */
    public static Picture smooth(Marker marker, int side) {
        return marker.sprite().isPresent() || side > Marker.LARGEST_SPRITE
                ? crisp(marker, side, side)
                : Images.scaled(shape(marker, 3 * side, 3 * side), side, side);
    }

    private static Picture fitted(Picture sprite, int width, int height) {
        double scale = Math.min((double) width / sprite.width(), (double) height / sprite.height());
        Picture scaled = Images.scaled(
                sprite, (int) Math.max(1, sprite.width() * scale), (int) Math.max(1, sprite.height() * scale));
        int[] pixels = new int[width * height];
        int corner = (height - scaled.height()) / 2 * width + (width - scaled.width()) / 2;
        for (int y = 0; y < scaled.height(); y++) {
            scaled.copyRow(y, pixels, corner + y * width);
        }
        return new Picture(width, height, pixels);
    }

    private static Picture shape(Marker marker, int width, int height) {
        int color = Images.withAlpha(marker.color(), 0xFF);
        double radius = Math.min(width, height) / 2.0;
        if (2 * radius < SMALLEST_RIMMED) {
            return Picture.filled(width, height, color);
        }
        double rim = Math.max(1 / radius, 0.125);
        int[] pixels = new int[width * height];
        Arrays.setAll(pixels, i -> {
            int row = i / width;
            double x = (i % width + 0.5 - width / 2.0) / radius;
            double inside = depth(marker.shape(), Math.abs(x), (row + 0.5 - height / 2.0) / radius);
            return inside < 0 ? 0 : inside < rim ? DARK : inside < 2 * rim && rim < 0.2 ? WHITE : color;
        });
        return new Picture(width, height, pixels);
    }

    /** How far a point lies inside the shape, which spans -1 to 1 and is the same left and right. */
    private static double depth(Marker.Shape shape, double x, double y) {
        double far = Math.max(x, Math.abs(y));
        return switch (shape) {
            case CIRCLE -> 0.97 - Math.sqrt(x * x + y * y);
            case DIAMOND -> Math.min(1 - far, (1.15 - x - Math.abs(y)) * 0.75);
            case SQUARE -> 0.875 - far;
            case TRIANGLE -> Math.min(Math.min(0.875 - y, 1 - far), (1.2 + y - 1.9 * x) * 0.47);
            case CROSS -> Math.min(1 - far, 0.5 - Math.min(x, Math.abs(y)));
        };
    }
}
