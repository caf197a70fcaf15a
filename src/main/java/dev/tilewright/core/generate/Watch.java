package dev.tilewright.core.generate;

import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Board;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/** Tells the keepers of a run's rules of every change to the wave, and lets them narrow it. */
final class Watch implements Board {
    /** On a map this small the search can try every filling, so a breach of a finished one counts as a dead end. */
    private static final int MOST_CELLS_TRIED_OUT = 16;

    private final Wave wave;
    private final Propagator propagator;
    private final Choices choices;
    private final List<Keeper> listening = new ArrayList<>();
    private final RoaringBitmap pruned = new RoaringBitmap();
    private final IntList rewound = new IntList();
    /** By identity: a keeper may be a record, whose hash would cover all its changing state. */
    private final Set<Keeper> involved = Collections.newSetFromMap(new IdentityHashMap<>());

    Watch(Wave wave, Propagator propagator, Choices choices) {
        this.wave = wave;
        this.propagator = propagator;
        this.choices = choices;
    }

    /** A keeper whose rule is beyond help, and where that showed; {@link Topology#NONE} if nowhere in particular. */
    record Refusal(Keeper keeper, int cell) {}

    /** Has these keepers, and no others, look at the cells and listen from now on. Those that refuse are left out. */
    List<Refusal> begin(List<Keeper> keepers, RoaringBitmap cells) {
        List<Refusal> refusals = new ArrayList<>();
        List<Keeper> invited = List.copyOf(keepers);
        listening.clear();
        for (Keeper keeper : invited) {
            int mark = wave.mark();
            listening.add(keeper);
            boolean began = keeper.begin(this);
            if (!began || !cells.stream().allMatch(cell -> tell(keeper, cell)) || !tellAllSince(mark)) {
                refusals.add(new Refusal(keeper, began ? propagator.conflict() : Topology.NONE));
                listening.remove(listening.size() - 1);
                rewindTo(mark);
            } else if (wave.mark() > mark) {
                involved.add(keeper);
            }
        }
        return refusals;
    }

    void end() {
        listening.clear();
    }

    List<Keeper> listening() {
        return listening;
    }

    /** Whether the keeper has ever ruled something out. */
    boolean isInvolved(Keeper keeper) {
        return involved.contains(keeper);
    }

    /** Passes on the changes since the mark, and those that come of that. False at a dead end; the caller rewinds. */
    boolean follow(int mark) {
        return listening.isEmpty() || (tellAllSince(mark) && !isTriedOutAndBroken());
    }

    private boolean tellAllSince(int mark) {
        for (int change = mark; change < wave.mark(); change++) {
            for (int i = 0; i < listening.size(); i++) {
                if (!tell(listening.get(i), wave.cellChangedAt(change))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean tell(Keeper keeper, int cell) {
        int mark = wave.mark();
        boolean fine = keeper.narrowed(cell, this);
        if (!fine || wave.mark() > mark) {
            involved.add(keeper);
        }
        return fine || propagator.fail(cell);
    }

    private boolean isTriedOutAndBroken() {
        if (wave.unfinishedCount() > 0 || wave.topology().size() > MOST_CELLS_TRIED_OUT) {
            return false;
        }
        for (Keeper keeper : listening) {
            List<Breach> breaches = keeper.breaches(Survey.whole(wave.topology()));
            if (!breaches.isEmpty()) {
                involved.add(keeper);
                return !propagator.fail(breaches.get(0).place().first());
            }
        }
        return false;
    }

    void rewindTo(int mark) {
        for (int change = mark; change < wave.mark() && !listening.isEmpty(); change++) {
            rewound.add(wave.cellChangedAt(change));
        }
        wave.rewindTo(mark);
        while (!rewound.isEmpty()) {
            int cell = rewound.removeLast();
            listening.forEach(keeper -> keeper.reopened(cell, this));
        }
    }

    /** The cells that keepers have narrowed since the last call. Like bans, these must be reopened in the end. */
    RoaringBitmap drainPruned() {
        RoaringBitmap cells = pruned.clone();
        pruned.clear();
        return cells;
    }

    @Override
    public boolean may(int cell, Kind kind) {
        for (int word = wave.tileset().adjacency().words() - 1; word >= 0; word--) {
            if ((wave.word(cell, word) & kind.word(word)) != 0) {
                return true;
            }
        }
        return false;
    }

    @Override
    public BitSet terminals(int cell) {
        long[] words = new long[wave.tileset().adjacency().words()];
        Arrays.setAll(words, word -> wave.word(cell, word));
        return BitSet.valueOf(words);
    }

    @Override
    public boolean keep(int cell, Kind kind) {
        if (must(cell, kind)) {
            return true;
        }
        pruned.add(cell);
        return propagator.narrow(cell, wave.domains().of(kind.terminals()));
    }

    @Override
    public int unfinishedCount() {
        return wave.unfinishedCount();
    }

    @Override
    public IntStream unfinished() {
        return wave.unfinished();
    }

    @Override
    public boolean isFresh() {
        return choices.areNone();
    }
}
