package dev.tilewright.workshop;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.workshop.Variants.Variant;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Turns scoped and forbidding rules into plain ones between terminals. A rule that neither touches keeps its wording. */
final class RuleCompiler {
    /** Each of some terminals followed by each of some others. */
    private record Block(BitSet firsts, BitSet seconds) {}

    private final Hierarchy hierarchy;
    private final Variants variants;
    private final List<Variant> terminals = new ArrayList<>();
    /** By tile, its first terminal; one more entry ends the last tile's. */
    private final int[] firstTerminals;

    private final BitSet clonedTiles = new BitSet();
    /** By axis and terminal, those that may not follow it. */
    private final Map<Axis, Map<Integer, BitSet>> banned = new HashMap<>();

    RuleCompiler(Design design, Hierarchy hierarchy, Variants variants) {
        this.hierarchy = hierarchy;
        this.variants = variants;
        firstTerminals = new int[design.tiles().size() + 1];
        for (int tile = 0; tile < design.tiles().size(); tile++) {
            String name = design.tiles().get(tile).name();
            terminals.addAll(variants.of(name));
            clonedTiles.set(tile, variants.isCloned(name));
            firstTerminals[tile + 1] = terminals.size();
        }
        design.forbidden().forEach(this::ban);
    }

    private void ban(ScopedRule scoped) {
        Rule rule = scoped.rule();
        Map<Integer, BitSet> rows = banned.computeIfAbsent(rule.axis(), axis -> new HashMap<>());
        for (Block block : blocks(scoped, terminalsOf(rule.first()), terminalsOf(rule.second()))) {
            block.firsts().stream()
                    .forEach(first ->
                            rows.computeIfAbsent(first, none -> new BitSet()).or(block.seconds()));
        }
    }

    List<Rule> compile(ScopedRule scoped) {
        Rule rule = scoped.rule();
        Map<Integer, BitSet> bans = banned.getOrDefault(rule.axis(), Map.of());
        if (scoped.holdsEverywhere() && (bans.isEmpty() || !isCutBy(bans, rule))) {
            return List.of(new Rule(rule.axis(), names(rule.first()), names(rule.second())));
        }
        Map<BitSet, BitSet> firstsBySeconds = new LinkedHashMap<>();
        for (Block block : blocks(scoped, meant(rule.first(), scoped), meant(rule.second(), scoped))) {
            block.firsts().stream().forEach(first -> {
                BitSet seconds = (BitSet) block.seconds().clone();
                seconds.andNot(bans.getOrDefault(first, new BitSet()));
                firstsBySeconds.computeIfAbsent(seconds, none -> new BitSet()).set(first);
            });
        }
        return firstsBySeconds.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty())
                .map(entry -> new Rule(rule.axis(), keys(entry.getValue()), keys(entry.getKey())))
                .toList();
    }

    private boolean isCutBy(Map<Integer, BitSet> bans, Rule rule) {
        BitSet seconds = terminalsOf(rule.second());
        return terminalsOf(rule.first()).stream()
                .anyMatch(first -> bans.containsKey(first) && bans.get(first).intersects(seconds));
    }

    /** The pairs of which at least one terminal is within the rule's scope. */
    private List<Block> blocks(ScopedRule scoped, BitSet firsts, BitSet seconds) {
        return scoped.holdsEverywhere()
                ? List.of(new Block(firsts, seconds))
                : List.of(new Block(within(firsts, scoped), seconds), new Block(firsts, within(seconds, scoped)));
    }

    /** A tile that lies under the scope is meant only there; any other is meant wherever it lies. */
    private BitSet meant(List<String> names, ScopedRule scoped) {
        BitSet meant = terminalsOf(names);
        if (!scoped.holdsEverywhere()) {
            BitSet inside = within(meant, scoped);
            meant.andNot(terminalsOf(List.of(scoped.within())));
            meant.or(inside);
        }
        return meant;
    }

    private BitSet within(BitSet some, ScopedRule scoped) {
        BitSet inside = new BitSet();
        some.stream()
                .filter(terminal -> variants.isWithin(terminals.get(terminal), scoped.within()))
                .forEach(inside::set);
        return inside;
    }

    private BitSet terminalsOf(List<String> names) {
        BitSet found = new BitSet();
        hierarchy.tiles(names).stream().forEach(tile -> found.set(firstTerminals[tile], firstTerminals[tile + 1]));
        return found;
    }

    private List<String> keys(BitSet some) {
        return some.stream().mapToObj(terminals::get).map(variants::key).toList();
    }

    /** Names by which the tileset finds these tiles in any scope. A compiled meta-tile holds only its own clones. */
    List<String> names(List<String> stated) {
        return !clonedTiles.isEmpty() && hierarchy.tiles(stated).intersects(clonedTiles)
                ? keys(terminalsOf(stated))
                : stated.stream().filter(hierarchy::isFilled).toList();
    }
}
