package dev.tilewright.workshop;

import dev.tilewright.core.tiles.Rule;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Edits to a design's stated rules and sockets. Sides are {@link Side}s; the root as a scope means everywhere. */
public final class RuleEdits {
    private RuleEdits() {}

    /** States more rules. Pairs that are forbidden stay so. */
    public static Design allow(Design design, Collection<ScopedRule> rules) {
        return design.edited(parts -> addNew(parts, parts.allowed, rules));
    }

    /** Forbids pairs, whatever allows them. */
    public static Design forbid(Design design, Collection<ScopedRule> rules) {
        return design.edited(parts -> addNew(parts, parts.forbidden, rules));
    }

    /** Takes back stated rules, whether they allow or forbid. */
    public static Design retract(Design design, Collection<ScopedRule> rules) {
        return design.edited(parts -> {
            parts.allowed.removeAll(Set.copyOf(rules));
            parts.forbidden.removeAll(Set.copyOf(rules));
        });
    }

    private static void addNew(Parts parts, List<ScopedRule> known, Collection<ScopedRule> rules) {
        rules.stream().map(ScopedRule::within).distinct().forEach(parts::requireMetaTile);
        rules.stream()
                .flatMap(scoped -> Stream.concat(scoped.rule().first().stream(), scoped.rule().second().stream()))
                .distinct()
                .forEach(parts::require);
        Set<ScopedRule> seen = new HashSet<>(known);
        rules.stream().filter(seen::add).forEach(known::add);
    }

    /** Turns {@link Pairs#allows} round for one pair of tiles, and for no other pair. */
    public static Design toggle(Design design, String within, String tile, int side, String neighbour) {
        ScopedRule pair = ScopedRule.pair(within, tile, side, neighbour);
        Predicate<Design> allows = some -> some.pairs().allows(within, tile, side, neighbour);
        if (allows.test(design)) {
            Design without = retract(design, List.of(pair));
            return allows.test(without) ? forbid(without, List.of(pair)) : without;
        }
        Design lifted = lift(design, pair);
        return allows.test(lifted) ? lifted : allow(lifted, List.of(pair));
    }

    /** Cuts one pair out of every ban that covers it. */
    private static Design lift(Design design, ScopedRule pair) {
        Hierarchy hierarchy = design.hierarchy();
        Rule one = pair.rule();
        Function<List<String>, List<String>> tiles = names -> hierarchy.tiles(names).stream()
                .mapToObj(index -> design.tiles().get(index).name())
                .toList();
        return design.edited(parts -> {
            for (ScopedRule ban : design.forbidden()) {
                List<String> firsts = new ArrayList<>(tiles.apply(ban.rule().first()));
                List<String> seconds = tiles.apply(ban.rule().second());
                List<String> others = new ArrayList<>(seconds);
                if (ban.rule().axis() == one.axis()
                        && (ban.holdsEverywhere() || ban.within().equals(pair.within()))
                        && firsts.removeAll(one.first())
                        && others.removeAll(one.second())) {
                    parts.forbidden.remove(ban);
                    Stream.of(new Rule(one.axis(), firsts, seconds), new Rule(one.axis(), one.first(), others))
                            .filter(rest ->
                                    !rest.first().isEmpty() && !rest.second().isEmpty())
                            .forEach(rest -> parts.forbidden.add(new ScopedRule(ban.within(), rest)));
                }
            }
        });
    }

    /** Labels one edge of a tile; "" takes the label off. */
    public static Design socket(Design design, String tile, int side, String label) {
        return design.edited(parts -> parts.changeTile(tile, old -> old.withSocket(side, label)));
    }
}
