package dev.tilewright.learn;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds colours that the eye takes for one, as lossy saving or a careless pick leaves them. Each splits patterns. */
public final class NearColors {
    /** The most by which each of alpha, red, green and blue may differ, out of 255. */
    private static final int TOLERANCE = 6;

    /** A colour, and the commoner one that it could be merged into. */
    public record Match(Symbol rare, Symbol common) {}

    private NearColors() {}

    /** Empty if the lesson's examples are not of colours. No colour is both rare in one match and common in another. */
    public static List<Match> in(Lesson lesson) {
        Map<Symbol, Integer> counts = new LinkedHashMap<>();
        for (Example example : lesson.examples()) {
            int[] cells = new int[example.symbols().size()];
            example.grid().cells().filter(cell -> cell >= 0).forEach(cell -> cells[cell]++);
            for (int i = 0; i < cells.length; i++) {
                counts.merge(example.symbols().get(i), cells[i], Integer::sum);
            }
        }
        List<Symbol> kept = new ArrayList<>();
        List<Match> matches = new ArrayList<>();
        counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .map(Map.Entry::getKey)
                .filter(Symbol::isColor)
                .forEach(color -> kept.stream()
                        .filter(common -> areNear(color, common))
                        .findFirst()
                        .ifPresentOrElse(common -> matches.add(new Match(color, common)), () -> kept.add(color)));
        return matches;
    }

    private static boolean areNear(Symbol one, Symbol other) {
        int first = one.picture().argb(0, 0);
        int second = other.picture().argb(0, 0);
        for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
            if (Math.abs((first >> shift & 0xFF) - (second >> shift & 0xFF)) > TOLERANCE) {
                return false;
            }
        }
        return true;
    }
}
