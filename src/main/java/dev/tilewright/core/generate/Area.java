package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Rings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.wave.Wave;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** The cells that a run must finish: the whole map, or a part that grows as repairs release more. */
final class Area {
    private final Wave wave;
    private final @Nullable RoaringBitmap cells;

    Area(Wave wave, @Nullable RoaringBitmap cells) {
        this.wave = wave;
        this.cells = cells == null ? null : cells.clone();
    }

    /** This area with some rings of the cells around it. */
    Area widened(int rings) {
        boolean nothingOutside = cells == null || wave.unfinishedCount() <= unfinishedInside(cells);
        return nothingOutside ? this : new Area(wave, new Rings(wave.topology(), cells()).within(rings));
    }

    private int unfinishedInside(RoaringBitmap part) {
        return (int) part.stream().filter(wave::isUnfinished).count();
    }

    RoaringBitmap cells() {
        return cells == null ? wave.topology().cells() : cells.clone();
    }

    void add(RoaringBitmap more) {
        if (cells != null) {
            cells.or(more);
        }
    }

    boolean awaits(int cell) {
        return wave.isUnfinished(cell) && (cells == null || cells.contains(cell));
    }

    /** The first cell at or after this one that is still to be finished, or {@link Topology#NONE}. */
    int next(int from) {
        if (cells == null) {
            return wave.nextUnfinished(from);
        }
        int cell = (int) cells.nextValue(from);
        while (cell != Topology.NONE && !wave.isUnfinished(cell)) {
            cell = (int) cells.nextValue(cell + 1);
        }
        return cell;
    }
}
