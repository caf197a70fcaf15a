package dev.tilewright.editor.workshop;

import dev.tilewright.workshop.ExampleLayer;
import dev.tilewright.workshop.Mark;
import dev.tilewright.workshop.Spot;
import java.awt.Rectangle;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The tools for examples, each with the cells that a drag of it covers. */
enum Pen {
    BRUSH("Brush", "B", "Paints what is selected among the tiles. Right-click picks, and a right-drag takes a stamp."),
    RECTANGLE(
            "Rectangle",
            "P",
            "Paints a filled rectangle. A stamp of three by three is stretched: its corners stay at the corners."),
    FILL("Flood Fill", "F", "Paints a connected area of equal cells."),
    ERASER("Eraser", "E", "Empties cells. An empty cell makes no rule."),
    SELECT("Select", "R", "Selects a rectangle, to copy it or make it transient.");

    final String title;
    final String key;
    final String hint;

    Pen(String title, String key, String hint) {
        this.title = title;
        this.key = key;
        this.hint = hint;
    }

    /** Also the name of its icon. */
    String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    boolean paints() {
        return this != ERASER && this != SELECT;
    }

    /** The cells covered by a drag along a track without gaps. */
    private Collection<Spot> cover(ExampleLayer layer, List<Spot> track) {
        return switch (this) {
            case BRUSH, ERASER -> track;
            case RECTANGLE, SELECT -> spotsIn(span(layer, track));
            case FILL -> flood(layer, track.get(track.size() - 1));
        };
    }

    /** The marks that a drag lays. A brush lays whole stamps, a rectangle stretches one, and a fill repeats it. */
    Map<Spot, Mark> marks(ExampleLayer layer, List<Spot> track, ExampleLayer stamp) {
        Map<Spot, Mark> marks = new HashMap<>();
        Spot first = track.get(0);
        Rectangle span = span(layer, track);
        for (Spot spot : cover(layer, track)) {
            int x = Math.floorMod(spot.x() - first.x(), stamp.width());
            int y = Math.floorMod(spot.y() - first.y(), stamp.height());
            if (this == RECTANGLE) {
                stamp.at(
                                stretched(spot.x() - span.x, span.width, stamp.width()),
                                stretched(spot.y() - span.y, span.height, stamp.height()))
                        .ifPresent(mark -> marks.put(spot, mark));
            } else if (this == FILL) {
                stamp.at(x, y).ifPresent(mark -> marks.put(spot, mark));
            } else if (x == 0 && y == 0) {
                stamp.marks()
                        .forEach((at, mark) -> marks.put(
                                new Spot(spot.x() + at.x() - stamp.width() / 2, spot.y() + at.y() - stamp.height() / 2),
                                mark));
            }
        }
        return marks;
    }

    /** Which cell of a stamp's side serves for a cell of a longer one: the ends stay, and the middle repeats. */
    private static int stretched(int cell, int length, int stampLength) {
        if (stampLength < 3 || cell == 0) {
            return cell % stampLength;
        }
        return cell == length - 1 ? stampLength - 1 : 1 + (cell - 1) % (stampLength - 2);
    }

    /** The part of the layer between a track's two ends. */
    static Rectangle span(ExampleLayer layer, List<Spot> track) {
        Spot from = track.get(0);
        Spot to = track.get(track.size() - 1);
        return new Rectangle(from.x(), from.y(), 1, 1)
                .union(new Rectangle(to.x(), to.y(), 1, 1))
                .intersection(new Rectangle(layer.width(), layer.height()));
    }

    static List<Spot> spotsIn(Rectangle cells) {
        return IntStream.range(0, cells.isEmpty() ? 0 : cells.width * cells.height)
                .mapToObj(cell -> new Spot(cells.x + cell % cells.width, cells.y + cell / cells.width))
                .toList();
    }

    private static Set<Spot> flood(ExampleLayer layer, Spot start) {
        Rectangle bounds = new Rectangle(layer.width(), layer.height());
        Set<Spot> found = new HashSet<>();
        Deque<Spot> open = new ArrayDeque<>(List.of(start));
        while (!open.isEmpty()) {
            Spot spot = open.pop();
            int x = spot.x();
            int y = spot.y();
            if (bounds.contains(x, y) && layer.at(x, y).equals(layer.at(start.x(), start.y())) && found.add(spot)) {
                open.addAll(List.of(new Spot(x + 1, y), new Spot(x - 1, y), new Spot(x, y + 1), new Spot(x, y - 1)));
            }
        }
        return found;
    }
}
