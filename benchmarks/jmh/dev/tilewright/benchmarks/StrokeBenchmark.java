package dev.tilewright.benchmarks;

import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.formats.Sources;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A {@link StrokeRefill}. Choosing the stroke and undoing it are not timed. */
public class StrokeBenchmark extends Microbenchmark {
    @Param({"overworld", "dungeon"})
    public String tileset;

    private StrokeRefill refill;
    private Stroke stroke;
    private int seed;

    @Setup
    public void load() {
        refill = new StrokeRefill(tileset, Sources.tileset(tileset), Topology.flat(256, 256));
    }

    @Setup(Level.Invocation)
    public void choose() {
        stroke = refill.stroke(seed++ % refill.seeds());
    }

    @Benchmark
    @OutputTimeUnit(TimeUnit.MICROSECONDS)
    public boolean stroke() {
        return refill.paint(stroke);
    }

    @TearDown(Level.Invocation)
    public void undo() {
        refill.undo();
    }
}
