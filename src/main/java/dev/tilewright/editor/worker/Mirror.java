package dev.tilewright.editor.worker;

import dev.tilewright.core.edit.Frame;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Standing;
import dev.tilewright.core.edit.States;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Stage;
import java.awt.EventQueue;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** The Swing thread's copy of the document, kept up by the worker's batches. Everything on screen is drawn from it. */
public final class Mirror implements Tiling {
    /**
     * What a batch did.
     *
     * @param area the bounds of the cells that changed; empty if none did
     * @param before the frame as it was
     */
    public record Change(Rectangle area, Frame before, Frame after) {
        public boolean isNewGrid() {
            return !before.sharesGridWith(after);
        }

        /** False for a batch that only told of the history or the generator. */
        public boolean altersDocument() {
            return !area.isEmpty() || !before.equals(after);
        }

        /** Whether another sheet was taken in hand, or one that is not in hand changed. */
        public boolean altersLayers() {
            return !before.settings().layering().equals(after.settings().layering());
        }

        public boolean isNewTileset() {
            return !before.tileset().equals(after.tileset());
        }
    }

    private final List<Consumer<Change>> listeners = new ArrayList<>();
    private Frame frame;
    private Standing standing;
    private int[] states;
    private byte[] entropies;
    private int[] cellsByPath;
    private int unfinished;
    private int locked;
    private boolean working;

    /** Reads the session, which no other thread may own yet. */
    public Mirror(Session session) {
        frame = session.draft().frame();
        standing = session.standing();
        states = session.draft().wave().states();
        unfinished = session.draft().wave().unfinishedCount();
        entropies = new byte[states.length];
        cellsByPath = new int[tileset().paths().count()];
        Arrays.stream(states).forEach(state -> count(state, 1));
    }

    public void onChange(Consumer<Change> listener) {
        listeners.add(listener);
    }

    void apply(Batch batch) {
        assert EventQueue.isDispatchThread();
        Frame before = frame;
        frame = batch.frame();
        standing = batch.standing();
        unfinished = batch.unfinished();
        working = batch.working();
        if (!before.sharesGridWith(frame)) {
            states = new int[topology().size()];
            entropies = new byte[states.length];
            cellsByPath = new int[tileset().paths().count()];
            locked = 0;
            count(Cell.BLANK, states.length);
        }
        Rectangle area = new Rectangle(0, 0, -1, -1);
        States cells = batch.cells();
        boolean withEntropy = batch.entropies().size() > 0;
        for (int i = 0; i < cells.size(); i++) {
            int cell = cells.cell(i);
            byte entropy = withEntropy ? (byte) batch.entropies().state(i) : 0;
            if (states[cell] != cells.state(i) || entropies[cell] != entropy) {
                count(states[cell], -1);
                states[cell] = cells.state(i);
                count(states[cell], 1);
                entropies[cell] = entropy;
                area.add(topology().x(cell), topology().y(cell));
            }
        }
        area.setSize(area.width + 1, area.height + 1);
        Change change = new Change(area, before, frame);
        listeners.forEach(listener -> listener.accept(change));
    }

    private void count(int state, int by) {
        cellsByPath[Cell.path(state)] += by;
        locked += Cell.isLocked(state) ? by : 0;
    }

    public boolean hasLocks() {
        return locked > 0;
    }

    public Frame frame() {
        return frame;
    }

    @Override
    public Tileset tileset() {
        return frame.tileset();
    }

    public MetaTree tree() {
        return frame.tileset().tree();
    }

    @Override
    public Topology topology() {
        return frame.topology();
    }

    public Settings settings() {
        return frame.settings();
    }

    public Standing standing() {
        return standing;
    }

    public int state(int cell) {
        return states[cell];
    }

    @Override
    public int path(int cell) {
        return Cell.path(states[cell]);
    }

    @Override
    public boolean isLocked(int cell) {
        return Cell.isLocked(states[cell]);
    }

    @Override
    public boolean isLaid(int cell) {
        return Cell.isLaid(states[cell]);
    }

    /** What the designer painted in the cell; the root if nothing, or if a recipe laid it. */
    public int paintedByHand(int cell) {
        return isLaid(cell) ? tree().root() : painted(cell);
    }

    public Optional<LayeredMap> layers() {
        return LayeredMap.of(settings());
    }

    /** The map itself, or the ground under it if a plan or a decoration is in hand. */
    public Tiling ground() {
        return layers().filter(layers -> !layers.holdsGround())
                .<Tiling>map(layers -> layers.sheet(Stage.GROUND).map())
                .orElse(this);
    }

    /** How many cells of the ground a cell is across. */
    public int scale() {
        return layers().map(layers -> layers.scaleOf(layers.active())).orElse(1);
    }

    /** 0 for a finished cell, else from 1 to 255; kept up only while {@link Worker#publishEntropy} is on. */
    public int entropy(int cell) {
        return Byte.toUnsignedInt(entropies[cell]);
    }

    public int unfinished() {
        return unfinished;
    }

    /** Whether the generator has cells to do, be it running or paused. */
    public boolean isWorking() {
        return working;
    }

    /** By edge, the number of cells in which the generator took it. */
    public long[] cellsByEdge() {
        Paths paths = tileset().paths();
        long[] byEdge = new long[tree().edgeCount()];
        long[] atOrBelow = Arrays.stream(cellsByPath).asLongStream().toArray();
        for (int path = paths.count() - 1; !paths.isBare(path); path--) {
            atOrBelow[paths.shorter(path)] += atOrBelow[path];
            byEdge[paths.lastEdge(path)] += atOrBelow[path];
        }
        return byEdge;
    }

    /** Whether the document's map is this one, in every cell and setting. */
    public boolean shows(TileMap map) {
        return map.tileset().equals(tileset())
                && map.topology().equals(topology())
                && map.settings().equals(settings())
                && IntStream.range(0, states.length).allMatch(cell -> states[cell] == map.state(cell));
    }

    /** A copy that any thread may read. */
    public TileMap map() {
        return TileMap.of(tileset(), topology(), settings(), this::state);
    }
}
