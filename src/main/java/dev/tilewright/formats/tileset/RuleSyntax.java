package dev.tilewright.formats.tileset;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.workshop.ScopedRule;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** How rules are written: two keys, each with a name or a list of names, and perhaps the scope. */
final class RuleSyntax {
    /** By axis, the keys of a rule's first and second tiles. */
    private static final List<List<String>> ALONG =
            List.of(List.of("left", "right"), List.of("top", "bottom"), List.of("lower", "upper"));

    private static final List<String> BESIDE = List.of("tiles", "beside");
    private static final String WITHIN = "within";
    private static final Names KEYS = new Names(
            "key of a rule",
            Stream.concat(ALONG.stream(), Stream.of(BESIDE, List.of(WITHIN)))
                    .flatMap(List::stream)
                    .toList());

    private RuleSyntax() {}

    static List<ScopedRule> read(List<Json> written, Names names, Names metaTiles) {
        List<ScopedRule> rules = new ArrayList<>();
        for (Json object : written) {
            Json rule = object.withKeys(KEYS);
            String within =
                    rule.find(WITHIN).map(scope -> scope.spelledAs(metaTiles)).orElse(MetaTree.ROOT);
            pairs(rule, names).forEach(pairs -> rules.add(new ScopedRule(within, pairs)));
        }
        return rules;
    }

    private static List<Rule> pairs(Json rule, Names names) {
        Set<String> keys = new HashSet<>(rule.members().keySet());
        keys.remove(WITHIN);
        Function<String, List<String>> side = key -> names(rule.get(key), names);
        if (keys.equals(Set.copyOf(BESIDE))) {
            return Rule.beside(side.apply(BESIDE.get(0)), side.apply(BESIDE.get(1)));
        }
        for (Axis axis : Axis.values()) {
            List<String> pair = keysAlong(axis);
            if (keys.equals(Set.copyOf(pair))) {
                return List.of(new Rule(axis, side.apply(pair.get(0)), side.apply(pair.get(1))));
            }
        }
        throw rule.error(
                "a rule has exactly two keys: left and right, top and bottom, lower and upper, or tiles and beside. It may also have \"within\".");
    }

    static List<String> names(Json oneOrMany, Names names) {
        return oneOrMany.oneOrMany().stream().map(name -> name.spelledAs(names)).toList();
    }

    /** Uses the shorthand wherever it reads back as the same rules in the same order. */
    static List<Object> write(List<ScopedRule> rules) {
        List<Object> written = new ArrayList<>();
        int next = 0;
        while (next < rules.size()) {
            ScopedRule scoped = rules.get(next);
            Rule rule = scoped.rule();
            List<ScopedRule> beside = Rule.beside(rule.first(), rule.second()).stream()
                    .map(pairs -> new ScopedRule(scoped.within(), pairs))
                    .toList();
            boolean shorthand = beside.equals(rules.subList(next, Math.min(rules.size(), next + beside.size())));
            List<String> keys = shorthand ? BESIDE : keysAlong(rule.axis());
            Map<String, Object> object = JsonText.object(keys.get(0), oneOrMany(rule.first()));
            object.put(keys.get(1), oneOrMany(rule.second()));
            if (!scoped.holdsEverywhere()) {
                object.put(WITHIN, scoped.within());
            }
            written.add(object);
            next += shorthand ? beside.size() : 1;
        }
        return written;
    }

    private static List<String> keysAlong(Axis axis) {
        return ALONG.get(axis.forward() / 2);
    }

    private static Object oneOrMany(List<String> names) {
        return names.size() == 1 ? names.get(0) : names;
    }
}
