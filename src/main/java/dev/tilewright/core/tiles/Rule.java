package dev.tilewright.core.tiles;

import dev.tilewright.core.grid.Axis;
import java.util.List;

/**
 * Allows each tile of {@code second} to follow each tile of {@code first} along an axis: to its right, below it on the
 * screen, or on top of it in 3D. The name of a meta-tile stands for all its terminals.
 */
public record Rule(Axis axis, List<String> first, List<String> second) {
    public Rule {
        first = List.copyOf(first);
        second = List.copyOf(second);
    }

    /** The rules that let the two kinds touch on every side of a flat map. */
    public static List<Rule> beside(List<String> some, List<String> others) {
        Rule across = new Rule(Axis.X, some, others);
        Rule down = new Rule(Axis.Y, some, others);
        return some.equals(others)
                ? List.of(across, down)
                : List.of(across, new Rule(Axis.X, others, some), down, new Rule(Axis.Y, others, some));
    }
}
