package dev.tilewright.learn;

import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns a lesson into a tileset in which each symbol can be painted. By pairs, a symbol is a terminal. By patterns, each
 * NxN window is a terminal that shows its top-left symbol, and a symbol is the group of the patterns that show it.
 */
public final class Learner {
    private final Lesson lesson;
    private final Alphabet alphabet;
    private final Map<Grid, Census.Tally> tiles;

    private Learner(Lesson lesson) {
        this.lesson = lesson;
        this.alphabet = new Alphabet(lesson.symbols());
        this.tiles = Census.of(lesson, alphabet, lesson.patternSize(), lesson.patternSize(), Limits.TERMINALS);
    }

    /** @throws BadInputException if the examples teach nothing, or more than a tileset can hold */
    public static Tileset learn(Lesson lesson) {
        return new Learner(lesson).build();
    }

    private Tileset build() {
        TilesetBuilder builder = new TilesetBuilder(lesson.name()).learnedFrom(lesson);
        Map<String, List<MetaTile.Child>> groups = new LinkedHashMap<>();
        tiles.forEach((window, tally) -> {
            Symbol shown = alphabet.symbol(window.at(0, 0));
            builder.add(shown.asTerminal(name(window)));
            groups.computeIfAbsent(shown.name(), unseen -> new ArrayList<>())
                    .add(new MetaTile.Child(name(window), tally.count() * shown.weight()));
        });
        List<MetaTile.Child> top = new ArrayList<>();
        int size = lesson.patternSize();
        groups.forEach((symbol, patterns) -> {
            top.add(new MetaTile.Child(
                    symbol,
                    patterns.stream().mapToDouble(MetaTile.Child::weight).sum()));
            if (size != Lesson.PAIRS) {
                builder.add(new MetaTile(symbol, MetaTile.NO_COLOR, true, 0, patterns));
            }
        });
        builder.add(new MetaTile(MetaTree.ROOT, MetaTile.NO_COLOR, false, 0, top));
        for (Axis axis : List.of(Axis.X, Axis.Y)) {
            int dx = axis == Axis.X ? 1 : 0;
            int dy = 1 - dx;
            Map<Grid, List<String>> firsts = new LinkedHashMap<>();
            Map<Grid, List<String>> seconds = new LinkedHashMap<>();
            if (size == Lesson.PAIRS) {
                for (Grid pair : Census.of(lesson, alphabet, 1 + dx, 1 + dy, Integer.MAX_VALUE)
                        .keySet()) {
                    if (!pair.holds(Grid.OUTSIDE)) {
                        Grid first = pair.window(0, 0, 1, 1);
                        firsts.put(first, List.of(name(first)));
                        seconds.computeIfAbsent(first, unseen -> new ArrayList<>())
                                .add(name(pair.window(dx, dy, 1, 1)));
                    }
                }
            } else {
                for (Grid window : tiles.keySet()) {
                    firsts.computeIfAbsent(window.window(dx, dy, size - dx, size - dy), unseen -> new ArrayList<>())
                            .add(name(window));
                    seconds.computeIfAbsent(window.window(0, 0, size - dx, size - dy), unseen -> new ArrayList<>())
                            .add(name(window));
                }
            }
            firsts.forEach((overlap, before) -> {
                List<String> after = seconds.get(overlap);
                if (after != null) {
                    builder.add(new Rule(axis, before, after));
                }
            });
        }
        return builder.build();
    }

    private String name(Grid window) {
        return window.width() == 1 ? alphabet.symbol(window.at(0, 0)).name() : alphabet.name(window);
    }
}
