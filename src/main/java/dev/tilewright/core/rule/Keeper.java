package dev.tilewright.core.rule;

import java.util.List;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/**
 * A rule at work on one map. Only {@link #breaches} decides whether the rule holds. The other methods spare the search
 * wrong turns: they may miss one, but must never rule out a map that keeps the rule.
 */
@FunctionalInterface
public interface Keeper {
    /** Where the finished map breaks the rule, and what might cure that. At least all that involves the surveyed cells. */
    List<Breach> breaches(Survey survey);

    /** How badly the rule is broken, good for comparing two fillings of the surveyed cells. */
    default int severity(Survey survey) {
        return total(breaches(survey).stream().mapToInt(Breach::severity));
    }

    /** Adds severities up without overflowing. */
    static int total(IntStream severities) {
        return (int) Math.min(Integer.MAX_VALUE, severities.asLongStream().sum());
    }

    /** Called before cells are generated, each time that some were released. False if the rule cannot be met from here. */
    default boolean begin(Board board) {
        return true;
    }

    /** Hears that a cell has lost terminals, and rules out what follows from that. False at a dead end. */
    default boolean narrowed(int cell, Board board) {
        return true;
    }

    /** Hears that a cell has got terminals back. */
    default void reopened(int cell, Board board) {}

    /**
     * Called when mending has failed on the finished map. True if the keeper will now rule out more than it must, and a fresh
     * start is worth a try.
     */
    default boolean turnStrict() {
        return false;
    }

    /** Adds to the cells any others that must be free to change with them. */
    default void addLinked(RoaringBitmap cells) {}
}
