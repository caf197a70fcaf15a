package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Overlay;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Wave;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/** A map as a value: a {@link Cell state} per cell, finished or not. Immutable, so any thread may read it. */
public final class TileMap implements Tiling {
    private final Tileset tileset;
    private final Topology topology;
    private final Settings settings;
    private final int[] states;

    private TileMap(Tileset tileset, Topology topology, Settings settings, int[] states) {
        this.tileset = tileset;
        this.topology = topology;
        this.settings = settings;
        this.states = states;
    }

    public static TileMap blank(Tileset tileset, Topology topology, Settings settings) {
        return of(tileset, topology, settings, cell -> Cell.BLANK);
    }

    /** Asks for each cell's state in order. Whether they fit together is found out when the map is solved or opened. */
    public static TileMap of(Tileset tileset, Topology topology, Settings settings, IntUnaryOperator stateAt) {
        Wave.requireHeap(topology);
        int[] states = new int[topology.size()];
        topology.cells().forEach((int cell) -> states[cell] = stateAt.applyAsInt(cell));
        return new TileMap(tileset, topology, settings, states);
    }

    /** A map with a node painted in each cell, the root standing for "free". */
    public static TileMap painted(Tileset tileset, Topology topology, Settings settings, IntUnaryOperator nodeAt) {
        return of(
                tileset, topology, settings, cell -> Cell.of(tileset.paths().bare(nodeAt.applyAsInt(cell)), 0, false));
    }

    static TileMap of(Wave wave, Settings settings) {
        return new TileMap(wave.tileset(), wave.topology(), settings, wave.states());
    }

    public TileMap withStates(IntUnaryOperator stateAt) {
        return of(tileset, topology, settings, stateAt);
    }

    /** Takes the array over. */
    TileMap withStates(int[] newStates) {
        return new TileMap(tileset, topology, settings, newStates);
    }

    int[] states() {
        return states.clone();
    }

    public TileMap withSettings(Settings newSettings) {
        return new TileMap(tileset, topology, newSettings, states);
    }

    @Override
    public Tileset tileset() {
        return tileset;
    }

    @Override
    public Topology topology() {
        return topology;
    }

    public Settings settings() {
        return settings;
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

    /** Whether the other map has the same tileset and the same in every cell. */
    public boolean hasCellsOf(TileMap other) {
        return tileset.equals(other.tileset) && Arrays.equals(states, other.states);
    }

    /** With what stands on the tiles brought into line with them, if they are finished. */
    public TileMap withOverlayFitted() {
        return settings.overlay().equals(Overlay.NONE) || unfinishedCount() > 0
                ? this
                : withSettings(settings.withOverlay(settings.overlay().fittedTo(this, settings.seed())));
    }

    public int unfinishedCount() {
        return (int) topology.cells().stream()
                .filter(cell -> !tileset.tree().isTerminal(node(cell)))
                .count();
    }
}
