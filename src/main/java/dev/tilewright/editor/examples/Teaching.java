package dev.tilewright.editor.examples;

import dev.tilewright.core.edit.ChangeTileset;
import dev.tilewright.core.edit.Report;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.learn.Learner;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.Symbol;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;

/** The lesson behind the open map, if it has one. Each change learns it again on the worker, as one undo step. */
public final class Teaching {
    public final Value<Optional<Lesson>> lesson;
    public final Value<Boolean> isLearned = new Value<>(false);

    private final Workbench bench;
    /** What the pencil took the place of. */
    private int usualBrushSize = 1;

    public Teaching(Workbench bench) {
        this.bench = bench;
        this.lesson = new Value<>(Lesson.of(bench.map.tileset()));
        lesson.bind(now -> isLearned.set(now.isPresent()));
        bench.map.onChange(change -> {
            if (change.isNewTileset()) {
                lesson.set(Lesson.of(bench.map.tileset()));
            }
        });
        readyBrush();
        bench.onNewDocument(this::readyBrush);
    }

    /**
     * A broad stroke of one symbol is mostly refused, so symbols are painted with a pencil. A meta-tile that leads the
     * tree, such as a collision layer's, is the better thing to have in hand, and suits the usual brush.
     */
    private void readyBrush() {
        MetaTree tree = bench.map.tree();
        int first = tree.child(tree.firstEdge(tree.root()));
        boolean ofSymbols = isLearned.get() && (tree.isTerminal(first) || tree.isGroup(first));
        if (ofSymbols) {
            usualBrushSize = Math.max(usualBrushSize, bench.brush.size.get());
            bench.brush.size.set(1);
            return;
        }
        if (isLearned.get()) {
            bench.brush.node.set(first);
        }
        if (bench.brush.size.get() == 1) {
            bench.brush.size.set(usualBrushSize);
        }
        usualBrushSize = 1;
    }

    public void change(String name, UnaryOperator<Lesson> change) {
        changeByMap(name, (now, map) -> change.apply(now));
    }

    /** The same for a change that takes something from the map. */
    public void changeByMap(String name, BiFunction<Lesson, TileMap, Lesson> change) {
        bench.changeTileset(
                name,
                draft -> Lesson.of(draft.wave().tileset())
                        .map(now -> new ChangeTileset(Learner.learn(change.apply(now, draft.map()))).applyTo(draft))
                        .orElseGet(Report::done));
    }

    /** The symbol that the brush stands for: the one of its name, or the one that its pattern shows. */
    Optional<Symbol> chosenSymbol() {
        MetaTree tree = bench.map.tree();
        return lesson.get()
                .flatMap(now -> Arrays.stream(tree.ancestry(bench.brush.node.get()))
                        .mapToObj(node -> now.symbol(tree.name(node)))
                        .flatMap(Optional::stream)
                        .findFirst());
    }

    void choose(Symbol symbol) {
        int node = bench.map.tree().find(symbol.name());
        if (node != MetaTree.NONE) {
            bench.brush.node.set(node);
        }
    }
}
