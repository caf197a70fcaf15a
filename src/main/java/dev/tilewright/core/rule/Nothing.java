package dev.tilewright.core.rule;

import java.util.function.UnaryOperator;

/** The overlay of a map that has none. */
enum Nothing implements Overlay {
    AT_ALL;

    @Override
    public Overlay fittedTo(Tiling map, long seed) {
        return this;
    }

    @Override
    public Overlay released() {
        return this;
    }

    @Override
    public Overlay movedBy(int dx, int dy) {
        return this;
    }

    @Override
    public Overlay following(UnaryOperator<String> newName) {
        return this;
    }
}
