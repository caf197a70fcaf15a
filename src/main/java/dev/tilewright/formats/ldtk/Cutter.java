package dev.tilewright.formats.ldtk;

import dev.tilewright.formats.io.HeapBudget;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Cuts what layers draw along one grid, so that a tile which straddles cells leaves a part in each. */
final class Cutter {
    private static final int BYTES_PER_PART = 100;

    private final int cell;
    /** By the stamp and its place within a cell. */
    private final Map<Stamp.Placed, Stamp> parts = new HashMap<>();

    private final HeapBudget budget;

    Cutter(int cell, HeapBudget budget) {
        this.budget = budget;
        this.cell = cell;
    }

    /** How many cells cover this many pixels. */
    int cells(int pixels) {
        return (pixels + cell - 1) / cell;
    }

    /** What shows in each cell of the level, from the bottom. Cells in which nothing shows are left out. */
    Map<Project.Point, List<Stamp>> cut(Layer layer, Level level) {
        Map<Project.Point, List<Stamp>> cells = new HashMap<>();
        for (Stamp.Placed placed : layer.stamps()) {
            int side = placed.stamp().picture().width();
            int right = Math.min(level.width(), placed.x() + side);
            int bottom = Math.min(level.height(), placed.y() + side);
            for (int y = Math.max(0, placed.y()) / cell; y * cell < bottom; y++) {
                for (int x = Math.max(0, placed.x()) / cell; x * cell < right; x++) {
                    Stamp part = part(new Stamp.Placed(placed.stamp(), placed.x() - x * cell, placed.y() - y * cell));
                    if (!part.isClear()) {
                        budget.hold(BYTES_PER_PART);
                        cells.computeIfAbsent(new Project.Point(x, y), unused -> new ArrayList<>())
                                .add(part);
                    }
                }
            }
        }
        return cells;
    }

    private Stamp part(Stamp.Placed inCell) {
        return parts.computeIfAbsent(inCell, unused -> {
            budget.hold(BYTES_PER_PART + (long) cell * cell * Integer.BYTES);
            return inCell.stamp().within(cell, inCell.x(), inCell.y());
        });
    }
}
