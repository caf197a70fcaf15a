package dev.tilewright.formats.gumin;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.Rule;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** The rules that follow from Gumin's left-right pairs when each is mirrored and turned. */
final class Neighbours {
    /** By the first tile's name, the names of those that may follow it. */
    private final Map<String, Set<String>> across = new LinkedHashMap<>();

    private final Map<String, Set<String>> down = new LinkedHashMap<>();

    void allow(Variant left, Variant right) {
        allowMirrored(left, right);
        allowMirrored(right.turned().turned(), left.turned().turned());
    }

    private void allowMirrored(Variant left, Variant right) {
        allowTurned(left, right);
        allowTurned(right.mirrored(), left.mirrored());
    }

    private void allowTurned(Variant left, Variant right) {
        add(across, left, right);
        add(down, right.turned(), left.turned());
    }

    private static void add(Map<String, Set<String>> pairs, Variant first, Variant second) {
        pairs.computeIfAbsent(first.name(), unused -> new TreeSet<>()).add(second.name());
    }

    List<Rule> rules() {
        return Stream.concat(rules(Axis.X, across), rules(Axis.Y, down)).toList();
    }

    private static Stream<Rule> rules(Axis axis, Map<String, Set<String>> pairs) {
        return pairs.entrySet().stream()
                .map(pair -> new Rule(axis, List.of(pair.getKey()), List.copyOf(pair.getValue())));
    }
}
