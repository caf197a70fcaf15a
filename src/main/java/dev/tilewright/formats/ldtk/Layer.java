package dev.tilewright.formats.ldtk;

import dev.tilewright.formats.io.HeapBudget;
import dev.tilewright.formats.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One layer of one level: what it draws, and the IntGrid values that it gives to places. */
final class Layer {
    /** An IntGrid value. */
    record Value(String name, int color) {}

    private final String name;
    private final int grid;
    private final int columns;
    private final int left;
    private final int top;
    private final double opacity;
    /** Row by row; none unless this is an IntGrid layer. */
    private final List<Optional<Value>> values = new ArrayList<>();

    private final List<Stamp.Placed> stamps = new ArrayList<>();

    Layer(Json instance, Project project) {
        name = instance.need("__identifier").text();
        grid = instance.need("__gridSize").whole(1, Project.LARGEST_GRID);
        columns = instance.need("__cWid").whole(1, Project.FARTHEST / grid);
        left = instance.given("__pxTotalOffsetX").map(Project::pixels).orElse(0);
        top = instance.given("__pxTotalOffsetY").map(Project::pixels).orElse(0);
        opacity = Project.fraction(instance, "__opacity", 1);
        Json definition = project.definition("layers", instance.need("layerDefUid"));
        readValues(instance, definition);
        if (instance.given("visible").map(Json::flag).orElse(true)) {
            instance.given("__tilesetDefUid")
                    .ifPresentOrElse(
                            uid -> placeTiles(instance, definition, project, uid), () -> placeColors(project.budget()));
        }
    }

    private void readValues(Json instance, Json definition) {
        Map<Long, Optional<Value>> defined = new HashMap<>();
        for (Json value : Project.list(definition, "intGridValues")) {
            long number = value.need("value").whole();
            String identifier = value.given("identifier").map(Json::text).orElse(name + " " + number);
            defined.put(
                    number,
                    Optional.of(new Value(identifier, value.need("color").color())));
        }
        List<Json> cells = Project.list(instance, "intGridCsv");
        long expected = (long) columns * instance.need("__cHei").whole(1, Project.FARTHEST / grid);
        if (!cells.isEmpty() && cells.size() != expected) {
            throw instance.need("intGridCsv")
                    .error("the layer has " + expected + " cells, but this list has " + cells.size() + " values.");
        }
        // As in LDtk, a value whose definition was deleted is empty.
        cells.forEach(cell -> values.add(defined.getOrDefault(cell.whole(), Optional.empty())));
    }

    private void placeTiles(Json instance, Json definition, Project project, Json tileset) {
        for (String kind : List.of("gridTiles", "autoLayerTiles")) {
            for (Json tile : Project.list(instance, kind)) {
                Atlas atlas = project.atlas(tileset);
                Project.Point at = Project.point(tile.need("px"));
                // The pivot says where a tile of another size than the grid's stands in its cell.
                int slack = grid - atlas.side();
                stamps.add(new Stamp.Placed(
                        atlas.stamp(tile),
                        left + at.x() + (int) (slack * Project.fraction(definition, "tilePivotX", 0)),
                        top + at.y() + (int) (slack * Project.fraction(definition, "tilePivotY", 0))));
            }
        }
    }

    private void placeColors(HeapBudget budget) {
        Map<Value, Stamp> squares = new HashMap<>();
        for (int cell = 0; cell < values.size(); cell++) {
            int x = left + cell % columns * grid;
            int y = top + cell / columns * grid;
            values.get(cell)
                    .map(value -> squares.computeIfAbsent(value, unused -> {
                        budget.reservePicture(grid, grid);
                        return Stamp.ofColor(value.color(), grid);
                    }))
                    .ifPresent(square -> stamps.add(new Stamp.Placed(square, x, y)));
        }
    }

    String name() {
        return name;
    }

    int grid() {
        return grid;
    }

    double opacity() {
        return opacity;
    }

    /** From the bottom; none if the layer is hidden. */
    List<Stamp.Placed> stamps() {
        return stamps;
    }

    /** The value at a pixel of the level. */
    Optional<Value> valueAt(int x, int y) {
        int column = Math.floorDiv(x - left, grid);
        int row = Math.floorDiv(y - top, grid);
        return column >= 0 && column < columns && row >= 0 && row < values.size() / columns
                ? values.get(row * columns + column)
                : Optional.empty();
    }
}
