package dev.tilewright.editor.tools;

import dev.tilewright.core.edit.Reweighing;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** A soft brush on the weight map of the brush's node: more of it, with Ctrl less, with Shift back to normal. */
final class WeightTool implements Tool {
    /** Grey levels added in the middle of one dab; dabs are a cell apart and add up. */
    private static final double FLOW = 150;

    private final Workbench bench;
    private Workbench.@Nullable Gesture gesture;
    private Pointer last = new Pointer(0, 0);

    WeightTool(Workbench bench) {
        this.bench = bench;
    }

    @Override
    public void hover(Pointer pointer) {
        bench.feedback.footprint.set(bench.floors.raised(Figures.dab(bench.map.topology(), bench.brush, pointer)));
    }

    @Override
    public void press(Pointer pointer) {
        int node = bench.brush.node.get();
        gesture = bench.begin("Weight map of " + bench.map.tree().name(node));
        warnIfInVain(node, pointer.cell(bench.map.topology()));
        spray(List.of(pointer), FLOW / 3, pointer);
    }

    private void warnIfInVain(int node, int cell) {
        MetaTree tree = bench.map.tree();
        Weights weights = bench.map.settings().weights();
        int painted = cell == Topology.NONE ? tree.root() : bench.map.painted(cell);
        if (IntStream.range(0, tree.edgeCount())
                .noneMatch(edge -> tree.child(edge) == node && weights.edge(edge) > 0)) {
            bench.notice.set(Notice.warn("\"" + tree.name(node)
                    + "\" asks for 0%, and a weight map only scales that. Raise its slider to see an effect."));
        } else if (IntStream.of(tree.ancestry(node)).skip(1).noneMatch(above -> above == painted)) {
            bench.notice.set(Notice.warn("A weight map does not change paint, and you painted \"" + tree.name(painted)
                    + "\" here. Erase it (E) to see an effect."));
        }
    }

    @Override
    public void drag(Pointer pointer) {
        hover(pointer);
        List<Pointer> steps = Figures.steps(last, pointer);
        spray(steps.subList(1, steps.size()), FLOW / bench.brush.size.get(), pointer);
    }

    private void spray(List<Pointer> dabs, double flow, Pointer keys) {
        last = keys;
        Topology topology = bench.map.topology();
        int reach = bench.brush.size.get() / 2;
        Map<Integer, Double> amounts = new HashMap<>();
        for (Pointer dab : dabs) {
            for (int dy = -reach; dy <= reach; dy++) {
                for (int dx = -reach; dx <= reach; dx++) {
                    double softness = 1 - (dx * dx + dy * dy) / Math.pow(reach + 0.5, 2);
                    int cell = topology.find(dab.x() + dx, dab.y() + dy, keys.floor());
                    if (cell != Topology.NONE && softness > 0) {
                        amounts.merge(cell, flow * softness, Double::sum);
                    }
                }
            }
        }
        RoaringBitmap lowest = new RoaringBitmap();
        amounts.keySet().forEach(lowest::add);
        RoaringBitmap cells = bench.floors.raised(lowest);
        Reweighing.Level level = (cell, old) -> {
            int amount = (int) Math.round(
                    amounts.getOrDefault(topology.cell(topology.x(cell), topology.y(cell), keys.floor()), 0.0));
            return keys.shift()
                    ? old + Math.max(-amount, Math.min(amount, WeightMap.NEUTRAL - old))
                    : old + (keys.menu() ? -amount : amount);
        };
        if (gesture != null) {
            gesture.add(new Reweighing(bench.brush.node.get(), bench.confine(cells), level), cells);
        }
    }

    @Override
    public void cancel() {
        gesture = null;
        bench.clearHover();
    }
}
