package dev.tilewright.editor.workshop;

import dev.tilewright.core.tiles.Flips;
import dev.tilewright.workshop.Origin;
import dev.tilewright.workshop.Spot;
import java.awt.Rectangle;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;

/** Which name stands in which cell of the palette: each sheet as it was drawn, then loose tiles and meta-tiles in rows. */
final class PaletteLayout {
    /** With less room than this beside the last sheet, the rows go below it. */
    private static final int SHORTEST_ROW = 4;

    private final Map<String, Spot> spots = new LinkedHashMap<>();
    private final Map<Spot, String> names = new HashMap<>();
    private final Rectangle extent = new Rectangle();
    private final int columns;
    /** Where the next block goes, if it fits. */
    private Spot next = new Spot(0, 0);

    /** @param columns how many are in view; only a wide sheet reaches past them */
    PaletteLayout(Catalogue catalogue, List<String> shown, boolean bySheet, int columns) {
        this.columns = Math.max(1, columns);
        if (bySheet) {
            sheetsAmong(catalogue, shown).forEach(sheet -> addSheet(Stamps.asOnSheet(sheet)));
        }
        makeRoom(SHORTEST_ROW);
        addRows(shown.stream()
                .filter(name -> !spots.containsKey(name) && !catalogue.isMetaTile(name))
                .toList());
        addRows(shown.stream().filter(catalogue::isMetaTile).toList());
    }

    /** A turned copy has no place on a sheet, nor has a second tile cut from one place. A file of one tile is no sheet. */
    private static List<Map<String, Origin>> sheetsAmong(Catalogue catalogue, List<String> shown) {
        Map<Origin, String> owners = new LinkedHashMap<>();
        shown.forEach(name -> catalogue
                .origin(name)
                .filter(origin -> origin.flips().equals(Flips.NONE))
                .ifPresent(origin -> owners.putIfAbsent(origin, name)));
        Map<String, Map<String, Origin>> byFile = new LinkedHashMap<>();
        owners.forEach((origin, name) -> byFile.computeIfAbsent(origin.file(), file -> new LinkedHashMap<>())
                .put(name, origin));
        return byFile.values().stream().filter(sheet -> sheet.size() > 1).toList();
    }

    private void addSheet(Map<String, Spot> sheet) {
        int width = sheet.values().stream().mapToInt(Spot::x).max().orElse(0) + 1;
        makeRoom(width);
        sheet.forEach((name, spot) -> put(name, next.x() + spot.x(), next.y() + spot.y()));
        next = new Spot(next.x() + width + 1, next.y());
    }

    private void makeRoom(int width) {
        if (next.x() > 0 && next.x() + width > columns) {
            next = new Spot(0, extent.height + 1);
        }
    }

    private void addRows(List<String> run) {
        int width = columns - next.x();
        for (int i = 0; i < run.size(); i++) {
            put(run.get(i), next.x() + i % width, next.y() + i / width);
        }
        next = new Spot(next.x(), next.y() + (run.size() + width - 1) / width);
    }

    private void put(String name, int x, int y) {
        spots.put(name, new Spot(x, y));
        names.put(new Spot(x, y), name);
        extent.add(new Rectangle(x, y, 1, 1));
    }

    Rectangle extent() {
        return new Rectangle(extent);
    }

    Optional<String> at(Spot spot) {
        return Optional.ofNullable(names.get(spot));
    }

    Optional<Spot> spotOf(String name) {
        return Optional.ofNullable(spots.get(name));
    }

    /** The nearest taken cell that lies this way, best straight ahead, so that the arrow keys reach every one. */
    Optional<Spot> nextFrom(Spot from, Spot way) {
        ToIntFunction<Spot> ahead = spot -> (spot.x() - from.x()) * way.x() + (spot.y() - from.y()) * way.y();
        ToIntFunction<Spot> aside = spot -> Math.abs((spot.x() - from.x()) * way.y() + (spot.y() - from.y()) * way.x());
        return spots.values().stream()
                .filter(spot -> ahead.applyAsInt(spot) > 0)
                .min(Comparator.comparingInt(aside).thenComparingInt(ahead));
    }

    /** The names in the rectangle that has these two corners, in reading order. */
    List<String> between(Spot one, Spot other) {
        Rectangle cells = new Rectangle(one.x(), one.y(), 1, 1).union(new Rectangle(other.x(), other.y(), 1, 1));
        return Pen.spotsIn(cells.intersection(extent)).stream()
                .flatMap(spot -> at(spot).stream())
                .toList();
    }
}
