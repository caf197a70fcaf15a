package dev.tilewright.learn;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * Turns a lesson into a tileset in which each symbol can be painted. By pairs, a symbol is a terminal. By patterns, each
 * NxN window is a terminal that shows its top-left symbol, and a symbol is the group of the patterns that show it.
 */
public final class Learner {
    private final Lesson lesson;
    private final Findings findings;
    private final TilesetBuilder builder;
    private final List<Grid> tiles;

    private Learner(Lesson lesson) {
        this.lesson = lesson;
        this.findings = new Findings(lesson);
        this.builder = new TilesetBuilder(lesson.name()).learnedFrom(lesson);
        this.tiles =
                findings.tiles().keySet().stream().filter(findings::isUsable).toList();
    }

    /**
     * The tileset, which remembers the lesson.
     *
     * @throws BadInputException if the examples teach nothing, or more than a tileset can hold
     */
    public static Tileset learn(Lesson lesson) {
        return new Learner(lesson).build();
    }

    /** The lesson's patterns as first seen, those that are switched off included. */
    public static List<Pattern> patterns(Lesson lesson) {
        return new Findings(lesson).patterns();
    }

    private Tileset build() {
        if (tiles.isEmpty()) {
            int size = lesson.patternSize();
            throw new BadInputException(
                    findings.tiles().isEmpty()
                            ? "there is nothing to learn: no positive example has " + size + "x" + size
                                    + " filled cells."
                            : "every pattern is switched off or ruled out by a negative example.");
        }
        addTree();
        findings.axes().forEach(this::addRules);
        if (lesson.has(Lesson.Option.EDGES)) {
            for (int edge = 0; edge < Side.FLAT; edge++) {
                int side = edge;
                builder.add(new Border(side, names(tally -> tally.atEdge(side)), List.of(), false));
            }
        }
        if (lesson.has(Lesson.Option.GROUND)) {
            addGround();
        }
        return builder.build();
    }

    private void addTree() {
        Map<String, List<MetaTile.Child>> bySymbol = new LinkedHashMap<>();
        for (Grid tile : tiles) {
            Symbol shown = findings.alphabet().symbol(tile.at(0, 0));
            builder.add(shown.asTerminal(findings.name(tile)));
            bySymbol.computeIfAbsent(shown.name(), unseen -> new ArrayList<>())
                    .add(new MetaTile.Child(findings.name(tile), tally(tile).count() * factor(tile)));
        }
        double mean = total(bySymbol.values().stream().flatMap(List::stream).toList()) / bySymbol.size();
        List<MetaTile.Child> symbols = new ArrayList<>();
        bySymbol.forEach((symbol, patterns) -> symbols.add(
                new MetaTile.Child(symbol, findings.byPairs() ? total(patterns) : relative(total(patterns), mean))));
        List<MetaTile> marks =
                findings.byPairs() ? Marks.metaTiles(findings.alphabet().symbols(), symbols) : List.of();
        // First, since they are what one paints with, and hundreds of symbols may follow.
        symbols.addAll(
                0,
                marks.stream().map(mark -> new MetaTile.Child(mark.name(), 0)).toList());
        builder.add(new MetaTile(MetaTree.ROOT, MetaTile.NO_COLOR, false, 0, symbols));
        marks.forEach(builder::add);
        if (!findings.byPairs()) {
            bySymbol.forEach(
                    (symbol, patterns) -> builder.add(new MetaTile(symbol, colorOf(symbol), true, 0, patterns)));
        }
    }

    private static double total(List<MetaTile.Child> children) {
        return children.stream().mapToDouble(MetaTile.Child::weight).sum();
    }

    /** A weight that a person can read and overrule, and that does not grow with the example: the average is 1. */
    private static double relative(double weight, double mean) {
        return mean == 0 ? 0 : new BigDecimal(weight / mean, new MathContext(3)).doubleValue();
    }

    /** Declared for an opaque colour, so that in a sketch it wins over a transparent one of the same hue. */
    private int colorOf(String name) {
        return lesson.symbol(name)
                .filter(symbol -> symbol.isColor() && symbol.picture().argb(0, 0) >>> 24 == 0xFF)
                .map(symbol -> symbol.picture().argb(0, 0) & 0xFFFFFF)
                .orElse(MetaTile.NO_COLOR);
    }

    /** The geometric mean of the weights of the symbols in it. */
    private double factor(Grid tile) {
        double share = 1.0 / (tile.width() * tile.height() * tile.floors());
        return tile.cells()
                .filter(cell -> cell >= 0)
                .mapToDouble(cell -> findings.alphabet().symbol(cell).weight())
                .reduce(1, (product, weight) -> weight == 1 ? product : product * StrictMath.pow(weight, share));
    }

    /** One rule for all the tiles that have the same followers: among patterns, one for each distinct overlap. */
    private void addRules(Axis axis) {
        Map<List<Grid>, List<Grid>> leaders = new LinkedHashMap<>();
        findings.followers(tiles, axis)
                .forEach((tile, after) -> leaders.computeIfAbsent(after, unseen -> new ArrayList<>())
                        .add(tile));
        leaders.remove(List.<Grid>of());
        leaders.forEach((after, before) -> builder.add(new Rule(axis, names(before), names(after))));
    }

    private void addGround() {
        List<String> ground = names(Census.Tally::onGround);
        if (ground.isEmpty()) {
            throw new BadInputException("there is no ground to learn: no whole example has a filled bottom row that is"
                    + " used the right way up.");
        }
        int sky = lesson.isSolid() ? Side.ABOVE : Side.UP;
        builder.add(new Border(Side.opposite(sky), ground, names(tally -> tally.onGround() && !tally.aloft()), true));
        // Left open, the top would let whatever grows from the ground fill the map, with no sky above it.
        List<String> highest = names(tally -> tally.atEdge(sky));
        if (!highest.isEmpty() && (lesson.isSolid() || !lesson.has(Lesson.Option.EDGES))) {
            builder.add(new Border(sky, highest, List.of(), false));
        }
        if (!lesson.wrapsInput() && !lesson.isSolid()) {
            // No example shows what lies under the ground, which on a wrapped map is the top row.
            List<String> lowest = names(tally -> tally.onGround() && (!tally.aloft() || !findings.byPairs()));
            if (!lowest.isEmpty() && !highest.isEmpty()) {
                builder.add(new Rule(Axis.Y, lowest, highest));
            }
        }
    }

    private Census.Tally tally(Grid tile) {
        return Objects.requireNonNull(findings.tiles().get(tile));
    }

    private List<String> names(Predicate<Census.Tally> test) {
        return names(tiles.stream().filter(tile -> test.test(tally(tile))).toList());
    }

    private List<String> names(List<Grid> some) {
        return some.stream().map(findings::name).toList();
    }
}
