package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Wave;

/** The wave as keepers see it. It counts the cells that they read, which measures their work whatever the rule. */
final class Meter implements Tiling {
    private final Wave wave;
    private long reads;

    Meter(Wave wave) {
        this.wave = wave;
    }

    long reads() {
        return reads;
    }

    @Override
    public int path(int cell) {
        reads++;
        return wave.path(cell);
    }

    @Override
    public int node(int cell) {
        reads++;
        return wave.node(cell);
    }

    @Override
    public int count(Kind kind) {
        return wave.count(kind);
    }

    @Override
    public boolean isLocked(int cell) {
        return wave.isLocked(cell);
    }

    @Override
    public Tileset tileset() {
        return wave.tileset();
    }

    @Override
    public Topology topology() {
        return wave.topology();
    }

    @Override
    public boolean isLaid(int cell) {
        return wave.isLaid(cell);
    }
}
