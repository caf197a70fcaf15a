package dev.tilewright.editor.evolve;

import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Refit;
import dev.tilewright.core.edit.Report;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.wave.Cell;
import org.roaringbitmap.RoaringBitmap;

/**
 * The cells that are evolved, on the map as it was then. It carries a level over to the map as it is now.
 *
 * @param part none for the whole map
 */
record Plot(TileMap map, RoaringBitmap part) {
    int size() {
        return part.isEmpty() ? map.topology().size() : part.getCardinality();
    }

    boolean sharesGridWith(Tiling other) {
        return map.tileset().equals(other.tileset()) && map.topology().equals(other.topology());
    }

    /** What evolving may not change in a cell: its paint or lock, or outside the part, all of it. */
    private int given(TileMap in, int cell) {
        return part.isEmpty() || part.contains(cell)
                ? Cell.released(in.state(cell), in.tileset().paths())
                : in.state(cell);
    }

    /** Whether levels bred here are just as good on that map of the same grid. */
    boolean suits(TileMap now) {
        return map.settings().rules().equals(now.settings().rules())
                && map.settings().weights().equals(now.settings().weights())
                && map.settings().weightMaps().equals(now.settings().weightMaps())
                && map.topology().cells().stream().allMatch(cell -> given(map, cell) == given(now, cell));
    }

    /** The level with the present settings, paint and locks. Cells that do not fit beside those are left unfinished. */
    TileMap merged(TileMap level, TileMap now) {
        TileMap merged =
                now.withStates(cell -> (part.isEmpty() || part.contains(cell)) && given(level, cell) == given(now, cell)
                        ? level.state(cell)
                        : now.state(cell));
        return merged.hasCellsOf(level) ? merged : Refit.of(merged);
    }

    /** Puts the level on the map, and has the rules mended if later edits may have broken them. */
    Edit taking(TileMap level) {
        return draft -> {
            TileMap now = draft.map();
            Report report = Edits.restore(merged(level, now)).applyTo(draft);
            return suits(now) ? report : Edits.setRules(now.settings().rules()).applyTo(draft);
        };
    }
}
