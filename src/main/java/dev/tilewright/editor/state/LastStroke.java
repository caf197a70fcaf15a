package dev.tilewright.editor.state;

import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Report;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.learn.Allowance;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** The latest drag of paint, with the map as it was before, for teaching it to a learned tileset. Lives on the worker. */
final class LastStroke {
    private record Drag(long gesture, TileMap before, RoaringBitmap cells, int node) {}

    private @Nullable Drag drag;

    /** The same stroke, remembered as it is applied. */
    Edit watching(Stroke stroke, long gesture) {
        return draft -> {
            if (draft.wave().tileset().teacher().isPresent()) {
                if (drag == null || drag.gesture() != gesture) {
                    drag = new Drag(gesture, draft.map(), new RoaringBitmap(), stroke.node());
                }
                drag.cells().or(stroke.cells());
            }
            return stroke.applyTo(draft);
        };
    }

    /** Allows what this gesture painted. An earlier stroke will not do, since the map goes back to how it was then. */
    Edit allowing(long gesture) {
        return draft -> drag == null || drag.gesture() != gesture
                ? Report.saying("Paint something first, and allow it right after.")
                : Allowance.of(drag.before(), drag.cells(), drag.node()).applyTo(draft);
    }
}
