package dev.tilewright.editor.workshop;

import dev.tilewright.workshop.ExampleLayer;
import dev.tilewright.workshop.Mark;
import dev.tilewright.workshop.Origin;
import dev.tilewright.workshop.Spot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns the palette's selection into a brush. */
final class Stamps {
    private Stamps() {}

    /** Tiles from one sheet keep their places on it, so that a whole pond is one click. Others stand in a row. */
    static ExampleLayer of(Catalogue catalogue, List<String> names, boolean isTransient) {
        List<Origin> origins = names.stream()
                .flatMap(name ->
                        catalogue.tile(name).flatMap(tile -> tile.art().get(0).origin()).stream())
                .toList();
        List<Integer> lefts =
                origins.stream().map(Origin::left).distinct().sorted().toList();
        List<Integer> tops =
                origins.stream().map(Origin::top).distinct().sorted().toList();
        List<Spot> spots = origins.stream()
                .map(origin -> new Spot(lefts.indexOf(origin.left()), tops.indexOf(origin.top())))
                .distinct()
                .toList();
        boolean asOnSheet = spots.size() == names.size()
                && origins.stream().map(Origin::file).distinct().count() == 1;
        Map<Spot, Mark> marks = new HashMap<>();
        for (int i = 0; i < names.size(); i++) {
            marks.put(asOnSheet ? spots.get(i) : new Spot(i, 0), new Mark(names.get(i), isTransient));
        }
        return new ExampleLayer(
                side(asOnSheet ? lefts.size() : names.size()), side(asOnSheet ? tops.size() : 1), false, marks);
    }

    private static int side(int cells) {
        return Math.max(1, Math.min(ExampleLayer.LONGEST_SIDE, cells));
    }
}
