package dev.tilewright.workshop;

import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Replaces or drops names wherever a design mentions them. */
final class Mentions {
    private final Function<String, Optional<String>> newName;

    /** By the name of a module's turn, what it becomes along with its module. */
    private final Map<String, Optional<String>> turns = new HashMap<>();

    /** @param newName empty for a name that is to go */
    Mentions(Function<String, Optional<String>> newName) {
        this.newName = name -> turns.containsKey(name) ? turns.get(name) : newName.apply(name);
    }

    void rewrite(Parts parts) {
        parts.tiles.forEach(this::noteTurns);
        replace(parts.tiles, tile -> newName.apply(tile.name()).map(withExclusions(tile)::named));
        replace(parts.metaTiles, this::metaTile);
        replace(parts.allowed, this::rule);
        replace(parts.forbidden, this::rule);
        replace(parts.borders, this::border);
        replace(parts.mapRules, rule -> rule.following(newName));
        Map<String, List<ExampleLayer>> examples = Map.copyOf(parts.examples);
        parts.examples.clear();
        examples.forEach((owner, layers) -> newName.apply(owner)
                .ifPresent(name -> parts.examples.put(
                        name, layers.stream().map(this::layer).toList())));
        parts.formerNames.values().removeIf(name -> newName.apply(name).isEmpty());
        parts.formerNames.replaceAll((former, name) -> newName.apply(name).orElseThrow());
    }

    private void noteTurns(Tile tile) {
        Optional<String> renamed = newName.apply(tile.name());
        if (!renamed.equals(Optional.of(tile.name()))) {
            tile.turnNames()
                    .forEach(turn -> turns.put(
                            turn,
                            renamed.map(
                                    name -> name + turn.substring(tile.name().length()))));
        }
    }

    private Tile withExclusions(Tile tile) {
        return tile.joinery()
                .map(joinery -> tile.withJoinery(joinery.withExclusions(this::names)))
                .orElse(tile);
    }

    private static <T> void replace(List<T> items, Function<T, Optional<T>> change) {
        List<T> changed = items.stream().map(change).flatMap(Optional::stream).toList();
        items.clear();
        items.addAll(changed);
    }

    private List<String> names(List<String> names) {
        return names.stream().map(newName).flatMap(Optional::stream).toList();
    }

    private Optional<MetaTile> metaTile(MetaTile meta) {
        List<MetaTile.Child> children = new ArrayList<>(meta.children());
        replace(children, child -> newName.apply(child.name()).map(name -> new MetaTile.Child(name, child.weight())));
        return newName.apply(meta.name()).map(name -> meta.with(name, children));
    }

    private Optional<ScopedRule> rule(ScopedRule scoped) {
        Rule rule = new Rule(
                scoped.rule().axis(),
                names(scoped.rule().first()),
                names(scoped.rule().second()));
        return newName.apply(scoped.within())
                .filter(within -> !rule.first().isEmpty() && !rule.second().isEmpty())
                .map(within -> new ScopedRule(within, rule));
    }

    private Optional<Border> border(Border border) {
        return Optional.of(new Border(border.side(), names(border.tiles()), names(border.confined()), border.wrapped()))
                .filter(changed -> !changed.tiles().isEmpty());
    }

    private ExampleLayer layer(ExampleLayer layer) {
        return layer.edited(marks -> {
            marks.values().removeIf(mark -> newName.apply(mark.name()).isEmpty());
            marks.replaceAll((spot, mark) -> new Mark(newName.apply(mark.name()).orElseThrow(), mark.isTransient()));
        });
    }
}
