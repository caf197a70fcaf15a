package dev.tilewright.workshop;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Rule;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of a design's tiles may touch, by its stated rules, its sockets and its examples together. */
public final class Pairs {
    private final Design design;
    private final Hierarchy hierarchy;
    private final List<ScopedRule> allowed;

    Pairs(Design design, Hierarchy hierarchy) {
        this.design = design;
        this.hierarchy = hierarchy;
        Stream<ScopedRule> derived = Stream.concat(
                Stream.of(Axis.X, Axis.Y).flatMap(this::bySockets),
                design.metaTiles().stream().map(MetaTile::name).flatMap(this::byExamples));
        allowed = Stream.concat(design.allowed().stream(), derived.distinct()).toList();
    }

    private Stream<ScopedRule> bySockets(Axis axis) {
        Map<String, List<String>> seconds = byLabel(Side.opposite(axis.forward()));
        return byLabel(axis.forward()).entrySet().stream()
                .filter(firsts -> seconds.containsKey(firsts.getKey()))
                .map(firsts -> new Rule(axis, firsts.getValue(), seconds.getOrDefault(firsts.getKey(), List.of())))
                .map(ScopedRule::everywhere);
    }

    private Map<String, List<String>> byLabel(int side) {
        return design.tiles().stream()
                .filter(tile -> !tile.sockets().get(side).isEmpty())
                .collect(Collectors.groupingBy(
                        tile -> tile.sockets().get(side),
                        LinkedHashMap::new,
                        Collectors.mapping(Tile::name, Collectors.toList())));
    }

    private Stream<ScopedRule> byExamples(String metaTile) {
        return design.layers(metaTile).stream()
                .flatMap(layer ->
                        layer.rules().map(rule -> new ScopedRule(layer.scoped() ? metaTile : MetaTree.ROOT, rule)));
    }

    /** Every rule that allows something, before the forbidden pairs are taken away. */
    public List<ScopedRule> allowed() {
        return allowed;
    }

    /**
     * The tiles that may stand on that {@link Side} of a tile, in the design's order, by the rules that hold everywhere and
     * those of one scope.
     *
     * @param within a meta-tile, or the root for no scope
     */
    public List<String> neighbours(String within, String tile, int side) {
        BitSet found = named(allowed, within, tile, side);
        found.andNot(named(design.forbidden(), within, tile, side));
        return found.stream()
                .mapToObj(index -> design.tiles().get(index).name())
                .toList();
    }

    /** Whether {@code neighbour} is among the {@link #neighbours}. */
    public boolean allows(String within, String tile, int side, String neighbour) {
        return neighbours(within, tile, side).contains(neighbour);
    }

    private BitSet named(List<ScopedRule> rules, String within, String tile, int side) {
        BitSet own = hierarchy.tiles(tile);
        BitSet found = new BitSet();
        for (ScopedRule scoped : rules) {
            Rule rule = scoped.rule();
            boolean forward = side == rule.axis().forward();
            if ((forward || Side.opposite(side) == rule.axis().forward())
                    && (scoped.holdsEverywhere() || scoped.within().equals(within))
                    && hierarchy.tiles(forward ? rule.first() : rule.second()).intersects(own)) {
                found.or(hierarchy.tiles(forward ? rule.second() : rule.first()));
            }
        }
        return found;
    }
}
