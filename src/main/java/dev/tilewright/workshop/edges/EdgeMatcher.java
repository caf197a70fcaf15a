package dev.tilewright.workshop.edges;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.RuleEdits;
import dev.tilewright.workshop.ScopedRule;
import dev.tilewright.workshop.Tile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Lets two tiles touch where their edges look alike. Tiles with equal edges are compared once, and share a rule. */
public final class EdgeMatcher {
    /** At this tolerance, in percent, everything matches. */
    public static final int ANYTHING = 100;

    /** By side, the names of the tiles that have each edge there. */
    private final List<Map<Edge, List<String>>> edges = new ArrayList<>();

    /** A tile with several pictures is judged by its first. */
    public EdgeMatcher(List<Tile> tiles) {
        for (int side = 0; side < Side.FLAT; side++) {
            Map<Edge, List<String>> names = new LinkedHashMap<>();
            for (Tile tile : tiles) {
                names.computeIfAbsent(Edge.of(tile.picture(), side), unseen -> new ArrayList<>())
                        .add(tile.name());
            }
            edges.add(names);
        }
    }

    /** No pair is in two of the rules. The tolerance is in percent, and 0 asks for equal pixels. */
    public List<Rule> rules(int tolerance) {
        return Stream.of(Axis.X, Axis.Y).flatMap(axis -> rules(axis, tolerance)).toList();
    }

    private Stream<Rule> rules(Axis axis, int tolerance) {
        return edges.get(axis.forward()).entrySet().stream()
                .map(edge -> new Rule(axis, edge.getValue(), facing(edge.getKey(), axis, tolerance)))
                .filter(rule -> !rule.second().isEmpty());
    }

    private List<String> facing(Edge edge, Axis axis, int tolerance) {
        Map<Edge, List<String>> opposite = edges.get(Side.opposite(axis.forward()));
        if (tolerance == 0) {
            return opposite.getOrDefault(edge, List.of());
        }
        List<String> names = new ArrayList<>();
        opposite.forEach((other, tiles) -> {
            if (edge.matches(other, tolerance)) {
                names.addAll(tiles);
            }
        });
        return names;
    }

    /** The least tolerance at which some tiles match across and some match down. */
    public int leastTolerance() {
        int low = 0;
        int high = ANYTHING;
        while (low < high) {
            int middle = (low + high) / 2;
            if (Stream.of(Axis.X, Axis.Y)
                    .allMatch(axis -> rules(axis, middle).findAny().isPresent())) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    /** The design with these proposed rules stated, to hold everywhere. */
    public static Design accept(Design design, List<Rule> proposed) {
        return RuleEdits.allow(
                design, proposed.stream().map(ScopedRule::everywhere).toList());
    }

    /** How many pairs these proposed rules allow along an axis. */
    public static long pairs(List<Rule> proposed, Axis axis) {
        return proposed.stream()
                .filter(rule -> rule.axis() == axis)
                .mapToLong(rule -> (long) rule.first().size() * rule.second().size())
                .sum();
    }

    /** The tiles to which these proposed rules give a neighbour on every side. */
    public static Set<String> surrounded(List<Rule> proposed) {
        Set<String> tiles = named(proposed, Axis.X, Rule::first);
        tiles.retainAll(named(proposed, Axis.X, Rule::second));
        tiles.retainAll(named(proposed, Axis.Y, Rule::first));
        tiles.retainAll(named(proposed, Axis.Y, Rule::second));
        return tiles;
    }

    private static Set<String> named(List<Rule> rules, Axis axis, Function<Rule, List<String>> part) {
        Set<String> names = new HashSet<>();
        rules.stream().filter(rule -> rule.axis() == axis).map(part).forEach(names::addAll);
        return names;
    }
}
