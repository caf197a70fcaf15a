package dev.tilewright.render;

import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A picture's commonest colours, with entry 0 kept for "transparent". Pixel art usually fits without loss. */
final class Palette {
    private static final int SIZE = 256;

    private final int[] colors = new int[SIZE];
    private final Map<Integer, Byte> indexes = new HashMap<>();

    Palette(int[] rgbs) {
        Map<Integer, Integer> counts = new HashMap<>();
        Arrays.stream(rgbs).forEach(rgb -> counts.merge(rgb, 1, Integer::sum));
        List<Integer> commonestFirst = counts.entrySet().stream()
                .sorted(Map.Entry.<Integer, Integer>comparingByValue()
                        .reversed()
                        .thenComparing(Map.Entry.comparingByKey()))
                .map(Map.Entry::getKey)
                .toList();
        // Where there are too many, near twins are left out, so that rare but distinct colours find room.
        int used = 1;
        for (int apart = commonestFirst.size() < SIZE ? 0 : 256;
                used < SIZE && apart >= 0;
                apart = apart == 0 ? -1 : apart / 4) {
            for (int i = 0; i < commonestFirst.size() && used < SIZE; i++) {
                int rgb = commonestFirst.get(i);
                if (used == 1 || distance(rgb, colors[nearest(rgb, used)]) > apart) {
                    colors[used++] = rgb;
                }
            }
        }
    }

    byte indexOf(int rgb) {
        return indexes.computeIfAbsent(rgb, unknown -> (byte) nearest(unknown, SIZE));
    }

    private int nearest(int rgb, int used) {
        int best = 1;
        for (int i = 2; i < used; i++) {
            best = distance(rgb, colors[i]) < distance(rgb, colors[best]) ? i : best;
        }
        return best;
    }

    private static int distance(int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = ((a >> shift) & 0xFF) - ((b >> shift) & 0xFF);
            sum += difference * difference;
        }
        return sum;
    }

    IndexColorModel model() {
        return new IndexColorModel(8, SIZE, colors, 0, false, 0, DataBuffer.TYPE_BYTE);
    }
}
