package dev.tilewright.benchmarks;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Depropagator;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import dev.tilewright.formats.Sources;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;
import org.roaringbitmap.RoaringBitmap;

/**
 * Fixing and freeing one cell. The terminals come from a finished map, so nothing contradicts. Each operation includes
 * rewinding it.
 */
public class WaveBenchmark extends Microbenchmark {
    private static final Topology GRID = Topology.flat(64, 64);
    private static final int SPACING = 8;
    private static final int[] FIXED = lattice(0);
    private static final int[] OPEN = lattice(SPACING / 2);

    @Param({"overworld", "dungeon"})
    public String tileset;

    /** "open" keeps only every eighth cell each way; "finished" keeps all but a 5x5 hole between each four of those. */
    @Param({"open", "finished"})
    public String map;

    private TileMap finished;
    private Wave wave;
    private Propagator propagator;
    private Depropagator depropagator;
    private int turn;

    private static int[] lattice(int offset) {
        return GRID.cells().stream()
                .filter(cell -> GRID.x(cell) % SPACING == offset && GRID.y(cell) % SPACING == offset)
                .toArray();
    }

    @Setup
    public void load() {
        Tileset tiles = Sources.tileset(tileset);
        finished = Maps.solved(Maps.blank(tiles, GRID, 0));
        wave = new Wave(tiles, GRID);
        propagator = new Propagator(wave);
        depropagator = new Depropagator(wave, propagator);
        RoaringBitmap fixed = RoaringBitmap.bitmapOf(FIXED);
        if (map.equals("finished")) {
            fixed.or(GRID.cells());
            for (int cell : OPEN) {
                fixed.andNot(GRID.box(GRID.x(cell), GRID.y(cell), 0, 2));
            }
        }
        propagator.load(cell -> fixed.contains(cell) ? finished.state(cell) : Cell.BLANK);
    }

    @Benchmark
    public boolean propagate() {
        int cell = next(OPEN);
        int mark = wave.mark();
        boolean consistent = propagator.descend(cell, Cell.path(finished.state(cell)));
        wave.rewindTo(mark);
        return consistent;
    }

    @Benchmark
    public boolean depropagate() {
        int mark = wave.mark();
        boolean consistent = depropagator.assign(RoaringBitmap.bitmapOf(next(FIXED)), cell -> Cell.BLANK);
        wave.rewindTo(mark);
        return consistent;
    }

    @TearDown
    public void check() {
        Oracle.assertInvariant(wave);
    }

    private int next(int[] cells) {
        turn = (turn + 1) % cells.length;
        return cells[turn];
    }
}
