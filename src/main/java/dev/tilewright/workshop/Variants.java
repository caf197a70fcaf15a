package dev.tilewright.workshop;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.MetaTree;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Unfolds a design's tree by scope. A name has a variant for each set of scopes within which the root reaches it, counting
 * only scopes whose rules name a tile under it. A name with several variants is compiled as {@link Clones}.
 */
final class Variants {
    /** @param scopes numbered as in {@link Variants#scopes} */
    record Variant(String name, BitSet scopes) {}

    private final Hierarchy hierarchy;
    /** The tiles in each scope that its rules name. */
    private final Map<String, BitSet> affected = new TreeMap<>();

    private final List<String> scopes;
    private final Map<String, Set<Variant>> byName = new LinkedHashMap<>();
    private final Map<Variant, String> keys = new HashMap<>();
    private int cloneCount;

    Variants(Design design, Hierarchy hierarchy, List<ScopedRule> allowed) {
        this.hierarchy = hierarchy;
        Stream.concat(allowed.stream(), design.forbidden().stream())
                .filter(scoped -> !scoped.holdsEverywhere())
                .forEach(this::note);
        scopes = List.copyOf(affected.keySet());
        unfold(new Variant(MetaTree.ROOT, new BitSet()));
        Set<String> taken = new HashSet<>(byName.keySet());
        byName.keySet().stream()
                .filter(this::isCloned)
                .flatMap(name -> of(name).stream())
                .forEach(clone -> keys.put(clone, freeKey(clone, taken)));
    }

    private void note(ScopedRule scoped) {
        BitSet named = hierarchy.tiles(scoped.rule().first());
        named.or(hierarchy.tiles(scoped.rule().second()));
        named.and(hierarchy.tiles(scoped.within()));
        affected.computeIfAbsent(scoped.within(), scope -> new BitSet()).or(named);
    }

    private void unfold(Variant variant) {
        Set<Variant> known = byName.computeIfAbsent(variant.name(), name -> new LinkedHashSet<>());
        if (!known.add(variant)) {
            return;
        }
        if (known.size() > 1 && ++cloneCount > Limits.TERMINALS) {
            throw new BadInputException("the scoped rules are past the limit of " + Limits.TERMINALS + " cases. Give \""
                    + variant.name() + "\" fewer ways down from the root.");
        }
        hierarchy.children(variant.name()).forEach(child -> unfold(child(variant, child.name())));
    }

    private String freeKey(Variant clone, Set<String> taken) {
        String where = clone.scopes().stream().mapToObj(scopes::get).collect(Collectors.joining(" and "));
        String key = clone.name() + (where.isEmpty() ? " elsewhere" : " in " + where);
        while (!taken.add(key)) {
            key += "'";
        }
        return key;
    }

    /** The variant that a child has under this parent. */
    Variant child(Variant parent, String child) {
        BitSet within = new BitSet();
        affected.forEach((scope, tiles) -> {
            if ((scope.equals(parent.name()) || isWithin(parent, scope)) && tiles.intersects(hierarchy.tiles(child))) {
                within.set(Collections.binarySearch(scopes, scope));
            }
        });
        return new Variant(child, within);
    }

    boolean isWithin(Variant variant, String scope) {
        return variant.scopes().get(Collections.binarySearch(scopes, scope));
    }

    Set<Variant> of(String name) {
        return byName.getOrDefault(name, Set.of());
    }

    boolean isCloned(String name) {
        return of(name).size() > 1;
    }

    /** What the variant is called in the tileset: its name, unless it is a clone. */
    String key(Variant variant) {
        return keys.getOrDefault(variant, variant.name());
    }
}
