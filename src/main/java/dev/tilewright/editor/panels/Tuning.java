package dev.tilewright.editor.panels;

import dev.tilewright.core.Limits;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Value;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** What the tree's sliders do: change the map's weights live, a drag being one undo step, or only those of new strokes. */
final class Tuning {
    final Value<Boolean> newStrokesOnly = new Value<>(false);

    private final Workbench bench;
    private Workbench.@Nullable Gesture drag;

    Tuning(Workbench bench) {
        this.bench = bench;
        newStrokesOnly.onChange(on -> bench.brush.mix.set(Map.of()));
    }

    /** The weights that the sliders show. */
    Weights shown() {
        return bench.map.settings().weights().with(bench.brush.mix.get());
    }

    /** Gives the edge the weight at which it asks for this share of its parent, leaving its siblings' weights alone. */
    void setShare(int edge, double share, boolean dragging) {
        MetaTree tree = bench.map.tree();
        Weights weights = shown();
        double siblings = tree.edges(tree.parent(edge))
                .filter(other -> other != edge)
                .mapToDouble(weights::edge)
                .sum();
        double weight = Math.min(Limits.WEIGHT, (siblings > 0 ? siblings : 1) * share / (1 - share));
        if (newStrokesOnly.get()) {
            Map<Integer, Double> mix = new HashMap<>(bench.brush.mix.get());
            mix.put(tree.clones().firstTwin(edge), weight);
            bench.brush.mix.set(Map.copyOf(mix));
        } else {
            change("Weight of " + tree.name(tree.child(edge)), now -> now.withEdge(edge, weight), dragging);
        }
    }

    void setPatch(int node, int cells, boolean dragging) {
        change("Patch size in " + bench.map.tree().name(node), now -> now.withPatch(node, cells), dragging);
    }

    void reset() {
        Weights declared = bench.map.tree().weights();
        if (newStrokesOnly.get()) {
            bench.brush.mix.set(Map.of());
        } else {
            change("Reset weights", now -> declared, false);
            bench.notice.set(Notice.info("The weights are the tileset's own."));
        }
    }

    private void change(String name, UnaryOperator<Weights> change, boolean dragging) {
        Workbench.Gesture gesture = drag != null ? drag : bench.begin(name);
        drag = dragging ? gesture : null;
        RoaringBitmap selection = bench.selection.get();
        gesture.supersede(draft -> {
            Weights weights = change.apply(draft.settings().weights());
            return (selection.isEmpty() ? Edits.reweigh(weights) : Edits.reweigh(weights, selection)).applyTo(draft);
        });
    }

    /** The slider was let go. */
    void endDrag() {
        drag = null;
    }
}
