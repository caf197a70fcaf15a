package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Rings;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Wave;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/**
 * Cures a finished map's breaches of its rules, one small window at a time. The window is released, the rule's wishes are
 * laid in it, what still fits is put back from the outside in, and the search fills in the rest.
 * The result stays only if the rules, all together, are better off.
 */
final class Mender {
    /** Rounds in a row that may pass without the map being better than ever. */
    private static final int PATIENCE = 24;
    /** From this many on, a window is judged by the whole map and may stay if it is no worse, to get off a plateau. */
    private static final int RESTLESS = 4;

    private static final int WIDEST_MARGIN = 12;
    private static final int NEIGHBOURHOOD = 8;
    private static final int SEARCH_PATIENCE = 12;
    /** Cells that may be released in all: this many, and some for each cell that may change. */
    private static final int LEAST_BUDGET = 100_000;

    private static final int BUDGET_PER_CELL = 16;
    /** Cells that keepers may read in all, likewise. Judging a small window can take them through the whole map. */
    private static final long LEAST_READS = 200_000_000;

    private static final long READS_PER_CELL = 1000;

    private final Wave wave;
    private final List<Keeper> keepers;
    private final Rulebook rulebook;
    private final long lastRead;
    private final Search search;
    private final Choices choices;
    private final ObjIntConsumer<RoaringBitmap> release;
    private final Blocks neighbourhoods;
    private final Map<Integer, Integer> tries = new HashMap<>();
    private final Deque<Found> waiting = new ArrayDeque<>();
    /** What this round has changed, where the breaches that it found at its start may be no more. */
    private final RoaringBitmap changed = new RoaringBitmap();

    private Survey survey;
    private @Nullable Trial trial;
    private @Nullable Found worst;
    private long best = Long.MAX_VALUE;
    private int staleRounds;
    private long budget;

    record Found(Keeper keeper, Breach breach) {}

    private record Trial(RoaringBitmap window, List<Integer> states, Survey judged, long severity) {
        int stateBefore(int cell) {
            return states.get(window.rank(cell) - 1);
        }
    }

    /**
     * @param survey of the cells that may change
     * @param release has the search fill these cells again, with so much patience
     */
    Mender(
            Wave wave,
            Rulebook rulebook,
            Search search,
            Choices choices,
            Survey survey,
            ObjIntConsumer<RoaringBitmap> release) {
        this.wave = wave;
        this.keepers = rulebook.keepers();
        this.rulebook = rulebook;
        this.lastRead = rulebook.reads()
                + LEAST_READS
                + READS_PER_CELL * wave.topology().size();
        this.search = search;
        this.choices = choices;
        this.survey = survey;
        this.release = release;
        this.neighbourhoods = new Blocks(wave.topology(), NEIGHBOURHOOD);
        this.budget = LEAST_BUDGET + (long) BUDGET_PER_CELL * survey.cells().getCardinality();
    }

    /** Takes one step. False once all is mended, or no more can be. */
    boolean step() {
        Trial running = trial;
        if (running != null) {
            Search.Status status = search.step();
            if (status != Search.Status.WORKING) {
                judge(running, status == Search.Status.FINISHED);
            }
            return true;
        }
        if (waiting.isEmpty() || isSpent()) {
            return beginRound();
        }
        beginTrial(waiting.remove().breach());
        return true;
    }

    /** The worst breach that is left, once {@link #step} has said false. */
    Optional<Found> remaining() {
        return Optional.ofNullable(worst);
    }

    private boolean beginRound() {
        waiting.clear();
        changed.clear();
        survey = new Survey(survey.cells(), survey.seed(), survey.round() + 1);
        for (Keeper keeper : keepers) {
            keeper.breaches(survey).stream()
                    .filter(breach -> RoaringBitmap.intersects(breach.place(), survey.cells())
                            || RoaringBitmap.intersects(breach.site(), survey.cells()))
                    .forEach(breach -> waiting.add(new Found(keeper, breach)));
        }
        long severity =
                waiting.stream().mapToLong(found -> found.breach().severity()).sum();
        staleRounds = severity < best ? 0 : staleRounds + 1;
        best = Math.min(best, severity);
        worst = waiting.stream()
                .max(Comparator.comparingInt(found -> found.breach().severity()))
                .orElse(null);
        return waiting.stream().anyMatch(found -> !found.breach().site().isEmpty())
                && staleRounds < PATIENCE
                && !isSpent();
    }

    private boolean isSpent() {
        return budget < 0 || rulebook.reads() > lastRead;
    }

    private void beginTrial(Breach breach) {
        RoaringBitmap site = breach.site();
        if (site.isEmpty() || RoaringBitmap.intersects(site, changed)) {
            return;
        }
        int tried = tries.merge(neighbourhoods.of(site.first()), 1, Integer::sum) + staleRounds / 3;
        int margin = Math.min(WIDEST_MARGIN, 1 + tried);
        Rings rings = new Rings(wave.topology(), site);
        RoaringBitmap reach = rings.within(margin);
        rulebook.addLinked(reach);
        reach.and(survey.cells());
        RoaringBitmap window = choices.among(reach);
        if (window.isEmpty()) {
            return;
        }
        budget -= window.getCardinality();
        Survey judged = survey.of(
                staleRounds < RESTLESS
                        ? new Rings(wave.topology(), reach).within(1)
                        : wave.topology().cells());
        Trial begun = new Trial(window, window.stream().mapToObj(wave::state).toList(), judged, severity(judged));
        trial = begun;
        release.accept(window, SEARCH_PATIENCE * margin);
        search.watch(keepers, window);
        breach.cure().stream().filter(wish -> window.contains(wish.cell())).forEach(this::grant);
        if (!breach.cure().isEmpty()) {
            // What was as the cure wishes should stay so, or curing one breach would make the next.
            Kind wished = breach.cure().get(0).kind();
            window.stream()
                    .filter(cell -> wished.has(wave.tileset().paths().end(Cell.path(begun.stateBefore(cell)))))
                    .forEach(cell -> search.prefer(cell, wave.domains().of(wished.terminals())));
        }
        // Putting back can walk into a dead end, so the more tries have failed, the more may be left to the search.
        int rolled = (int) (survey.draw(site.first()) * margin * Math.min(1, tried / (double) WIDEST_MARGIN));
        for (int ring = margin; ring > rolled; ring--) {
            RoaringBitmap.and(rings.at(ring), window)
                    .forEach((int cell) -> search.suggest(cell, Cell.path(begun.stateBefore(cell))));
        }
    }

    private void grant(Breach.Wish wish) {
        if (!search.prefer(wish.cell(), wave.domains().of(wish.kind().usual()))) {
            search.prefer(wish.cell(), wave.domains().of(wish.kind().terminals()));
        }
    }

    private void judge(Trial ended, boolean finished) {
        long allowed = ended.severity() - (staleRounds < RESTLESS ? 1 : 0);
        if (finished && severity(ended.judged()) <= allowed) {
            changed.or(ended.window());
            trial = null;
        } else {
            stop();
        }
    }

    private long severity(Survey judged) {
        return keepers.stream().mapToLong(keeper -> keeper.severity(judged)).sum();
    }

    /** Puts back the window that is being tried, if any, so that the map is finished again. */
    void stop() {
        Trial dropped = trial;
        trial = null;
        if (dropped != null) {
            search.restore(dropped.window(), dropped::stateBefore);
        }
    }
}
