package dev.tilewright.art.overworld;

import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.art.kit.Corner;
import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Looks;
import dev.tilewright.art.kit.Node;
import dev.tilewright.art.kit.Sheet;
import dev.tilewright.art.kit.Side;
import dev.tilewright.art.kit.Sprite;
import dev.tilewright.core.tiles.Look;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;

/**
 * Tiles for things two tiles wide, such as trees, that stand on the corners between cells and overlap. One can stand
 * wherever the four cells round a corner are all of the stand and no other is just one cell away. So the stand never leaves its cells, and the solver's
 * free choice of corners hides the grid.
 *
 * @param surround the material on which the stand ends
 * @param kinds the things, each with how likely it is against a bare corner
 * @param ground the pictures of a cell, by seed, beneath the things
 * @param gaps the looks of a cell with nothing on any corner
 */
record Stand(String name, String surround, List<Kind> kinds, IntFunction<Sprite> ground, List<Look> gaps) {
    /** A thing of which a quarter is drawn in each of four cells. */
    record Kind(String name, Sprite picture, double weight) {}

    Node define(Sheet sheet, int color) {
        List<Map<Corner, Kind>> layouts = new ArrayList<>(List.of(Map.of()));
        for (Corner corner : Corner.values()) {
            for (Map<Corner, Kind> layout : List.copyOf(layouts)) {
                if (layout.keySet().stream().allMatch(taken -> taken == corner.opposite())) {
                    for (Kind kind : kinds) {
                        Map<Corner, Kind> fuller = new TreeMap<>(layout);
                        fuller.put(corner, kind);
                        layouts.add(fuller);
                    }
                }
            }
        }
        return sheet.group(
                name, color, layouts.stream().map(layout -> tile(sheet, layout)).toList());
    }

    private Node tile(Sheet sheet, Map<Corner, Kind> layout) {
        if (layout.isEmpty()) {
            return sheet.tile(name + " small", side -> Face.of(surround), gaps);
        }
        String label = layout.entrySet().stream()
                .map(entry -> entry.getValue().name() + " " + entry.getKey().label())
                .collect(Collectors.joining(" and "));
        Function<Corner, String> material =
                corner -> layout.containsKey(corner) ? layout.get(corner).name() : surround;
        Function<Side, Face> faces =
                side -> Face.of(material.apply(side.start()), surround, material.apply(side.end()));
        double weight = layout.values().stream().mapToDouble(Kind::weight).reduce(1, (a, b) -> a * b);
        return sheet.tile(label, faces, Looks.series(layout.size() == 1 ? 3 : 1, seed -> picture(layout, seed)))
                .weighing(weight);
    }

    private Sprite picture(Map<Corner, Kind> layout, int seed) {
        Sprite picture = ground.apply(seed);
        for (Map.Entry<Corner, Kind> entry : layout.entrySet()) {
            Corner corner = entry.getKey();
            picture = picture.with(entry.getValue().picture(), corner.x() - TILE, corner.y() - TILE);
        }
        return picture;
    }
}
