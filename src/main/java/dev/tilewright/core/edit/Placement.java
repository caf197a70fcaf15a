package dev.tilewright.core.edit;

import dev.tilewright.core.grid.Rings;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Depropagator;
import dev.tilewright.core.wave.Fence;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/**
 * Lays states into cells: clears as much around them as they need, then fills in by rank. The new paint comes first, then
 * older paint, then the new paint's wish for its usual tiles, and last whatever was generated, from the outside in.
 */
final class Placement {
    /** How far beyond the clearing the generator may release tiles to finish the job. */
    static final int REPAIR_REACH = 8;

    private final Draft draft;
    private final Wave wave;
    private final Paths paths;
    private final Propagator propagator;
    private final Depropagator depropagator;
    private final Fitter fitter;
    private final RoaringBitmap cells;
    private final RoaringBitmap locked;
    private final IntUnaryOperator stateAt;
    private final Rings rings;

    /** What gives way around a stroke; each includes those before it. */
    private enum Yield {
        /** Each cell keeps the first choice made in it, so a lake stays water and a lawn stays dry. */
        TILES,
        REGIONS,
        PAINT
    }

    /** Where {@code usual}, a tile that is only ever forced does not count as a fit. */
    private record Clearing(Yield yields, boolean usual, int radius) {
        static Stream<Clearing> growing(Yield yields, boolean usual, int... radii) {
            return Arrays.stream(radii).mapToObj(radius -> new Clearing(yields, usual, radius));
        }
    }

    /** From the gentlest on. */
    private static final List<Clearing> CLEARINGS = Stream.of(
                    Clearing.growing(Yield.TILES, true, 0, 1, 2, 4, 8),
                    Clearing.growing(Yield.REGIONS, true, 1, 2, 4),
                    Clearing.growing(Yield.REGIONS, false, 4, 8, 24),
                    Clearing.growing(Yield.PAINT, false, 4, 8, 24))
            .flatMap(Function.identity())
            .toList();
    /** For a stroke that contradicts itself, which no clearing can help. */
    private static final Clearing BEST_EFFORT = new Clearing(Yield.PAINT, false, 4);

    Placement(Draft draft, RoaringBitmap cells, IntUnaryOperator stateAt) {
        this.draft = draft;
        this.wave = draft.wave();
        this.paths = wave.tileset().paths();
        this.propagator = new Propagator(wave);
        this.depropagator = new Depropagator(wave, propagator);
        this.fitter = new Fitter(wave);
        this.cells = draft.unlocked(cells);
        this.locked = RoaringBitmap.andNot(cells, this.cells);
        this.stateAt = stateAt;
        this.rings = new Rings(wave.topology(), this.cells);
    }

    Report place(Fit fit) {
        Clearing clearing = fit == Fit.FIT_IN
                ? new Clearing(Yield.TILES, false, 0)
                : CLEARINGS.stream().filter(this::suffices).findFirst().orElse(BEST_EFFORT);
        RoaringBitmap zone = draft.unlocked(rings.within(clearing.radius()));
        States before = States.of(zone, wave::state);
        List<RoaringBitmap> outsideIn = IntStream.iterate(clearing.radius(), ring -> ring > 0, ring -> ring - 1)
                .mapToObj(ring -> RoaringBitmap.and(rings.at(ring), zone))
                .toList();
        depropagator.restore(zone, cell -> cells.contains(cell) ? Cell.BLANK : cleared(cell, clearing));

        RoaringBitmap refused = fitter.paint(cells, stateAt);
        RoaringBitmap loosened = new RoaringBitmap();
        if (clearing.yields() == Yield.PAINT) {
            outsideIn.forEach(ring -> loosened.or(fitter.paint(ring, before::at)));
        }
        String message = explain(refused, loosened);
        fitter.paintLoosely(loosened, before::at);
        fitter.paintLoosely(refused, stateAt);
        if (fit == Fit.MAKE_ROOM) {
            fitter.narrowWherePossible(RoaringBitmap.andNot(cells, refused), this::usualTerminals);
        }
        fitter.putBack(List.of(cells), stateAt);
        fitter.putBack(outsideIn, before::at);
        depropagator.reopen(cells);
        wave.commit();

        RoaringBitmap scope =
                fit == Fit.FIT_IN ? zone : draft.withLinked(rings.within(clearing.radius() + REPAIR_REACH));
        draft.refill(zone, scope, 0);
        refused.or(locked);
        return new Report(refused, loosened, message);
    }

    private boolean suffices(Clearing clearing) {
        int mark = wave.mark();
        RoaringBitmap zone = draft.unlocked(rings.within(clearing.radius()));
        boolean fits = depropagator.assign(zone, cell -> cells.contains(cell) ? paintAt(cell) : cleared(cell, clearing))
                && (!clearing.usual() || propagator.narrow(cells, this::usualTerminals));
        wave.rewindTo(mark);
        return fits;
    }

    private int paintAt(int cell) {
        return Cell.released(stateAt.applyAsInt(cell), paths);
    }

    private int usualTerminals(int cell) {
        int state = stateAt.applyAsInt(cell);
        int usual = wave.domains().usual(paths.end(Cell.path(state)));
        if (!Cell.isFenced(state)) {
            return usual;
        }
        int closing = Fence.closing(wave, cell);
        return wave.domains().overlap(usual, closing) ? wave.domains().intersect(usual, closing) : closing;
    }

    private int cleared(int cell, Clearing clearing) {
        return switch (clearing.yields()) {
            case TILES -> {
                int first = paths.prefix(wave.path(cell), 1);
                yield Cell.withPath(wave.state(cell), fitter.wasForced(first) ? paths.shorter(first) : first);
            }
            case REGIONS -> Cell.released(wave.state(cell), paths);
            // A drag spares its own paint, or it would push one cottage along rather than leave a row of them.
            case PAINT -> draft.isWet(cell) ? Cell.released(wave.state(cell), paths) : Cell.BLANK;
        };
    }

    private String explain(RoaringBitmap refused, RoaringBitmap loosened) {
        if (!refused.isEmpty()) {
            int cell = refused.first();
            return Objection.to(wave, cell, paths.start(Cell.path(paintAt(cell))))
                    .reason();
        }
        if (!loosened.isEmpty()) {
            return "Older paint around " + wave.topology().describe(loosened.first()) + " gave way to make room.";
        }
        return locked.isEmpty() ? "" : "Locked cells were left as they are.";
    }
}
