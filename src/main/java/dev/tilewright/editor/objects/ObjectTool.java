package dev.tilewright.editor.objects;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.tools.Pointer;
import dev.tilewright.editor.tools.Tool;
import dev.tilewright.objects.MapObject;
import dev.tilewright.objects.ObjectLayer;
import dev.tilewright.rules.Point;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** Drags an object, which pins it, or pins and unpins it with a click. */
final class ObjectTool implements Tool {
    private final Workbench bench;
    private @Nullable Grip grip;
    private Workbench.@Nullable Gesture drag;

    /** An object in hand, and the layer as it was then: every move starts from that, so a drag leaves no wake. */
    private record Grip(MapObject object, ObjectLayer layer, Pointer from) {}

    ObjectTool(Workbench bench) {
        this.bench = bench;
    }

    /** A marker may be larger than its cell, so one in the next cell counts too. */
    private Optional<MapObject> objectAt(Pointer pointer) {
        ToDoubleFunction<MapObject> distance =
                each -> Math.hypot(each.at().x() - pointer.x(), each.at().y() - pointer.y());
        return ObjectLayer.of(bench.map.settings()).on(bench.map.topology()).stream()
                .filter(each -> each.at().z() == pointer.floor() && distance.applyAsDouble(each) < 2)
                .min(Comparator.comparingDouble(distance));
    }

    @Override
    public void hover(Pointer pointer) {
        Optional<MapObject> found = objectAt(pointer);
        bench.feedback.footprint.set(found.map(each -> RoaringBitmap.bitmapOf(each.cell(bench.map.topology())))
                .orElseGet(RoaringBitmap::new));
        bench.notice.set(found.map(ObjectTool::describe).orElse(Notice.NONE));
    }

    private static Notice describe(MapObject object) {
        String which = object.kind() + " at " + object.at();
        if (object.misplaced()) {
            return Notice.warn(which + " does not fit here, but a pin holds it.");
        }
        return Notice.info(
                which + (object.pinned() ? ", pinned. Click to unpin it." : ". Drag it, or click to pin it."));
    }

    @Override
    public void press(Pointer pointer) {
        cancel();
        grip = objectAt(pointer)
                .map(object -> new Grip(object, ObjectLayer.of(bench.map.settings()), pointer))
                .orElse(null);
    }

    @Override
    public void drag(Pointer pointer) {
        Grip held = grip;
        if (held == null
                || (drag == null
                        && pointer.x() == held.from().x()
                        && pointer.y() == held.from().y())) {
            return;
        }
        if (drag == null) {
            drag = bench.begin("Move " + held.object().kind());
        }
        Topology grid = bench.map.topology();
        Point to = new Point(
                Math.max(0, Math.min(grid.width() - 1, pointer.x())),
                Math.max(0, Math.min(grid.height() - 1, pointer.y())),
                held.object().at().z());
        if (grid.contains(grid.cell(to.x(), to.y(), to.z()))) {
            drag.supersede(
                    ObjectLayer.edit(now -> held.layer().moved(held.object().id(), to)));
        }
    }

    @Override
    public void release(Pointer pointer) {
        if (grip != null && drag == null) {
            MapObject object = grip.object();
            bench.perform(
                    (object.pinned() ? "Unpin " : "Pin ") + object.kind(),
                    ObjectLayer.edit(layer -> layer.pinned(object.id(), !object.pinned())));
        }
        cancel();
    }

    @Override
    public void cancel() {
        grip = null;
        drag = null;
        bench.clearHover();
    }
}
