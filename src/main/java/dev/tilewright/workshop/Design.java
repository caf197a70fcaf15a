package dev.tilewright.workshop;

import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Blueprint;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Teacher;
import dev.tilewright.core.tiles.Tileset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A tileset as its designer states it. Immutable: {@link TileEdits}, {@link TreeEdits}, {@link RuleEdits} and {@link
 * ExampleEdits} give new designs, so undo is a stack of them. An edit that cannot be made throws a {@link
 * BadInputException} whose message is meant for the designer.
 *
 * @param metaTiles the root among them, each with its <em>stated</em> children; {@link #hierarchy} has all children
 * @param allowed the stated rules, plain and scoped; sockets and examples allow more
 * @param forbidden pairs that may not touch, whatever allows them
 * @param mapRules the map-wide rules that a new map starts with
 * @param examples by meta-tile
 * @param formerNames from each name that is no longer in use to the one that replaced it
 * @param teacher what the tileset was learned from, if it was
 */
public record Design(
        String name,
        List<Tile> tiles,
        List<MetaTile> metaTiles,
        List<ScopedRule> allowed,
        List<ScopedRule> forbidden,
        List<Border> borders,
        List<MapRule> mapRules,
        Map<String, List<ExampleLayer>> examples,
        Map<String, String> formerNames,
        Optional<Teacher> teacher)
        implements Blueprint {
    /** As a child's stated weight: the number of times it appears in its parent's examples, or 1 if it never does. */
    public static final double COUNTED = -1;

    public Design {
        tiles = List.copyOf(tiles);
        metaTiles = metaTiles.stream().anyMatch(meta -> meta.name().equals(MetaTree.ROOT))
                ? List.copyOf(metaTiles)
                : Stream.concat(Stream.of(MetaTile.named(MetaTree.ROOT)), metaTiles.stream())
                        .toList();
        allowed = List.copyOf(allowed);
        forbidden = List.copyOf(forbidden);
        borders = List.copyOf(borders);
        mapRules = mapRules.stream().distinct().toList();
        examples = examples.entrySet().stream()
                .filter(entry -> !entry.getValue().isEmpty())
                .collect(Collectors.toUnmodifiableMap(Map.Entry::getKey, entry -> List.copyOf(entry.getValue())));
        formerNames = Map.copyOf(formerNames);
    }

    /** A bare root. */
    public static Design empty(String name) {
        return new Design(
                name,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                Map.of(),
                Map.of(),
                Optional.empty());
    }

    /** The design that the tileset was compiled from, or else one that compiles to it. */
    public static Design of(Tileset tileset) {
        return tileset.blueprint()
                .filter(Design.class::isInstance)
                .map(Design.class::cast)
                .orElseGet(() -> new Design(
                        tileset.name(),
                        tileset.terminals().stream().map(Tile::of).toList(),
                        tileset.metaTiles(),
                        tileset.rules().stream().map(ScopedRule::everywhere).toList(),
                        List.of(),
                        tileset.borders(),
                        Settings.rulesOf(tileset),
                        Map.of(),
                        Map.of(),
                        tileset.teacher()));
    }

    /**
     * The tileset, which carries this design. Meta-tiles with no tile under them yet are left out.
     *
     * @throws BadInputException if the design {@link #isEmpty}, or is past a limit
     */
    public Tileset compile() {
        return new Compiler(unfolded(), this).tileset();
    }

    /** The design without modules that means the same: their turns are tiles, and their joinery is rules. */
    public Design unfolded() {
        return tiles.stream().anyMatch(tile -> tile.joinery().isPresent()) ? new Unfolding(this).design() : this;
    }

    /** The former names, and with a module's those of its turns. */
    @Override
    public Map<String, String> renames() {
        Map<String, String> renames = new HashMap<>(formerNames);
        formerNames.forEach((former, current) -> tile(current)
                .ifPresent(tile -> tile.turnNames()
                        .forEach(turn -> renames.putIfAbsent(former + turn.substring(current.length()), turn))));
        return renames;
    }

    /** Whether there is no tile yet, and so nothing to compile. */
    public boolean isEmpty() {
        return tiles.isEmpty();
    }

    /** The tree with all its children and weights. It is worked out at each call. */
    public Hierarchy hierarchy() {
        return new Hierarchy(this);
    }

    /** Which tile may touch which. It is worked out at each call. */
    public Pairs pairs() {
        return new Pairs(this, hierarchy());
    }

    public Optional<Tile> tile(String tileName) {
        return tiles.stream().filter(tile -> tile.name().equals(tileName)).findFirst();
    }

    public Optional<MetaTile> metaTile(String metaName) {
        return metaTiles.stream().filter(meta -> meta.name().equals(metaName)).findFirst();
    }

    /** Whether a tile or meta-tile has this name. */
    public boolean has(String someName) {
        return tile(someName).isPresent() || metaTile(someName).isPresent();
    }

    /** The name if it is free, or else the name with the first free number after it. */
    public String freeName(String wanted) {
        String free = wanted;
        for (int number = 2; has(free); number++) {
            free = wanted + " " + number;
        }
        return free;
    }

    public List<ExampleLayer> layers(String metaName) {
        return examples.getOrDefault(metaName, List.of());
    }

    public Design named(String other) {
        return new Design(
                other, tiles, metaTiles, allowed, forbidden, borders, mapRules, examples, formerNames, teacher);
    }

    /** With these map-wide rules in place of its own. */
    public Design withMapRules(List<MapRule> rules) {
        return edited(parts -> {
            Parts known = new Parts(unfolded());
            rules.forEach(rule -> rule.names().forEach(known::require));
            parts.mapRules.clear();
            parts.mapRules.addAll(rules);
        });
    }

    /** With one more border. */
    public Design withBorder(Border border) {
        return edited(parts -> parts.borders.add(border));
    }

    Design edited(Consumer<Parts> change) {
        Parts parts = new Parts(this);
        change.accept(parts);
        return parts.design();
    }
}
