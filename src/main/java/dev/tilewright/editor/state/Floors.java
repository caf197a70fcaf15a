package dev.tilewright.editor.state;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/** Where in the map's height the designer works. A flat map has the one floor, so nothing else need tell the two apart. */
public final class Floors {
    /** The floor that the canvas shows and the tools work on, counted from 0. */
    public final Value<Integer> current = new Value<>(0);

    /** How many floors a stroke covers, from the current one upward. */
    public final Value<Integer> reach = new Value<>(1);

    public final Value<Integer> count = new Value<>(1);
    public final Value<Boolean> several = new Value<>(false);

    /** Whether the map can be shown in space. */
    public final Value<Boolean> voxels = new Value<>(false);

    private final Mirror map;

    Floors(Mirror map) {
        this.map = map;
        map.onChange(change -> follow());
        follow();
    }

    private void follow() {
        int depth = map.topology().depth();
        climb(0);
        reachFurther(0);
        count.set(depth);
        several.set(depth > 1);
        voxels.set(map.tileset().hasVoxels());
    }

    public void climb(int floors) {
        current.set(Math.max(0, Math.min(map.topology().depth() - 1, current.get() + floors)));
    }

    public void reachFurther(int floors) {
        reach.set(Math.max(1, Math.min(map.topology().depth(), reach.get() + floors)));
    }

    /** The cells of one floor, with those above them that a stroke reaches. */
    public RoaringBitmap raised(RoaringBitmap cells) {
        if (reach.get() == 1) {
            return cells;
        }
        Topology topology = map.topology();
        RoaringBitmap column = RoaringBitmap.or(IntStream.range(0, reach.get())
                .mapToObj(rise -> RoaringBitmap.addOffset(cells, topology.cell(0, 0, rise)))
                .iterator());
        return RoaringBitmap.and(column, topology.cells());
    }
}
