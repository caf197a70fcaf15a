package dev.tilewright.objects;

import dev.tilewright.core.tiles.Picture;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** How an object looks: its sprite if it has one, or else a shape in an RGB colour. */
public record Marker(int color, Shape shape, Optional<Picture> sprite) {
    /** A sprite has at most as many pixels as a square of this side. */
    public static final int LARGEST_SPRITE = 256;

    private static final List<Integer> COLORS =
            List.of(0xFFC61A, 0xE5342E, 0x22C8F0, 0xE040D0, 0xFF8A1F, 0x7A5CFF, 0x7BE03A);

    public enum Shape {
        CIRCLE,
        DIAMOND,
        SQUARE,
        TRIANGLE,
        CROSS;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** For the kind with this index. Kinds differ in both colour and shape, so neither need be relied on alone. */
    public static Marker usual(int index) {
        return new Marker(
                COLORS.get(index % COLORS.size()), Shape.values()[index % Shape.values().length], Optional.empty());
    }
}
