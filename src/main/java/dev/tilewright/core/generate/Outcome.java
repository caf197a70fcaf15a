package dev.tilewright.core.generate;

/** How a generation run ended. */
public sealed interface Outcome {
    /** The map is finished, after this many contradictions were met and mended. */
    record Solved(int repairs) implements Outcome {}

    /** No map was made. The reason is a sentence for the user. */
    sealed interface Failure extends Outcome {
        /** Where the trouble lies, or {@link Topology#NONE}. */
        int cell();

        String reason();

        /** Whether it is certain that no map exists. */
        default boolean proved() {
            return this instanceof Impossible;
        }
    }

    /** It is proved that no map exists. */
    record Impossible(int cell, String reason) implements Failure {}

    /** Every cell is filled, but a map-wide rule does not hold. If {@code proved}, it holds on no map. */
    record Broken(int cell, String reason, boolean proved) implements Failure {}

    /** No map was found within the budget, though one may exist. */
    record GaveUp(int cell, String reason) implements Failure {}
}
