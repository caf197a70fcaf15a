package dev.tilewright.editor.state;

import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.Translation;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.widgets.Value;
import java.util.Comparator;
import java.util.Map;
import org.roaringbitmap.RoaringBitmap;

/** What the painting tools paint with. */
public final class Brush {
    public static final int LARGEST = 41;

    public final Value<Integer> node;
    /** Cells across. */
    public final Value<Integer> size = new Value<>(5);

    public final Value<Boolean> square = new Value<>(false);
    public final Value<Fit> fit = new Value<>(Fit.MAKE_ROOM);
    public final Value<Boolean> keepInside = new Value<>(false);
    /** Weights, by edge, that new strokes carry in place of the map's. */
    public final Value<Map<Integer, Double>> mix = new Value<>(Map.of());

    Brush(MetaTree tree) {
        node = new Value<>(firstChoice(tree));
    }

    /** Takes up the node that is the same in another tileset, or else the commonest thing there. */
    void carryOver(Tileset old, Tileset tileset) {
        int namesake = new Translation(old, tileset).node(node.get());
        mix.set(Map.of());
        node.set(namesake == MetaTree.NONE ? firstChoice(tileset.tree()) : namesake);
    }

    private static int firstChoice(MetaTree tree) {
        return tree.edges(tree.root())
                .boxed()
                .max(Comparator.comparingDouble(tree.weights()::edge))
                .map(tree::child)
                .orElseThrow();
    }

    public void growBy(int cells) {
        size.set(Math.max(1, Math.min(LARGEST, size.get() + cells)));
    }

    /** What painting these cells with this brush does. */
    public Stroke stroke(RoaringBitmap cells) {
        return new Stroke(cells, node.get(), mix.get(), fit.get(), keepInside.get());
    }
}
