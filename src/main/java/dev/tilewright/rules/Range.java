package dev.tilewright.rules;

import dev.tilewright.core.BadInputException;

/** The whole numbers from one to another, both included. */
public record Range(int min, int max) {
    public static final int UNBOUNDED = Integer.MAX_VALUE;

    public Range {
        if (min < 0 || max < min) {
            throw new BadInputException("there is no count from " + min + " to " + max + ".");
        }
    }

    public static Range exactly(int count) {
        return new Range(count, count);
    }

    public static Range atLeast(int count) {
        return new Range(count, UNBOUNDED);
    }

    public static Range atMost(int count) {
        return new Range(0, count);
    }

    /** How much the count must rise, or if negative fall, to be in the range. */
    int shortfall(int count) {
        return count < min ? min - count : Math.min(0, max - count);
    }

    /** Such as "at most 3 cells". */
    String of(String noun) {
        if (min == max) {
            return "exactly " + Words.counted(min, noun);
        }
        if (max == UNBOUNDED) {
            return "at least " + Words.counted(min, noun);
        }
        return (min == 0 ? "at most " : min + " to ") + Words.counted(max, noun);
    }
}
