package dev.tilewright.editor.workshop;

import dev.tilewright.workshop.ExampleLayer;
import dev.tilewright.workshop.Mark;
import dev.tilewright.workshop.Origin;
import dev.tilewright.workshop.Spot;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** Turns the palette's selection into a brush. */
final class Stamps {
    private Stamps() {}

    /** Tiles from one sheet keep their places on it, so that a whole pond is one click. Others stand in a row. */
    static ExampleLayer of(Catalogue catalogue, List<String> names, boolean isTransient) {
        Map<String, Origin> origins = new LinkedHashMap<>();
        names.forEach(name -> catalogue.origin(name).ifPresent(origin -> origins.put(name, origin)));
        Map<String, Spot> spots = asOnSheet(origins);
        if (Set.copyOf(spots.values()).size() < names.size()
                || origins.values().stream().map(Origin::file).distinct().count() > 1) {
            IntStream.range(0, names.size()).forEach(i -> spots.put(names.get(i), new Spot(i, 0)));
        }
        Map<Spot, Mark> marks = new HashMap<>();
        spots.forEach((name, spot) -> marks.put(spot, new Mark(name, isTransient)));
        return new ExampleLayer(side(marks.keySet(), Spot::x), side(marks.keySet(), Spot::y), false, marks);
    }

    /** The column and row of each tile of one sheet. Columns and rows that hold none of them are closed up. */
    static Map<String, Spot> asOnSheet(Map<String, Origin> origins) {
        int[] lefts = origins.values().stream()
                .mapToInt(Origin::left)
                .distinct()
                .sorted()
                .toArray();
        int[] tops = origins.values().stream()
                .mapToInt(Origin::top)
                .distinct()
                .sorted()
                .toArray();
        Map<String, Spot> spots = new LinkedHashMap<>();
        origins.forEach((name, origin) -> spots.put(
                name, new Spot(Arrays.binarySearch(lefts, origin.left()), Arrays.binarySearch(tops, origin.top()))));
        return spots;
    }

    private static int side(Set<Spot> spots, ToIntFunction<Spot> axis) {
        return Math.min(
                ExampleLayer.LONGEST_SIDE, spots.stream().mapToInt(axis).max().orElse(0) + 1);
    }
}
