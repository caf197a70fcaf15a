package dev.tilewright.workshop;

import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import java.util.List;

/** Turns a design into a tileset. */
final class Compiler {
    private final Design design;
    private final Hierarchy hierarchy;

    Compiler(Design design) {
        this.design = design;
        this.hierarchy = design.hierarchy();
    }

    Tileset tileset() {
        TilesetBuilder builder = new TilesetBuilder(design.name()).compiledFrom(design);
        design.teacher().ifPresent(builder::learnedFrom);
        design.tiles().forEach(tile -> builder.add(tile.terminal()));
        design.metaTiles().stream()
                .filter(meta -> isFilled(meta.name()))
                .forEach(meta -> builder.add(meta.with(
                        meta.name(),
                        hierarchy.children(meta.name()).stream()
                                .filter(child -> isFilled(child.name()))
                                .toList())));
        for (ScopedRule scoped : new Pairs(design, hierarchy).allowed()) {
            Rule rule = scoped.rule();
            builder.add(new Rule(rule.axis(), filled(rule.first()), filled(rule.second())));
        }
        design.borders().forEach(builder::add);
        return builder.build();
    }

    private boolean isFilled(String name) {
        return !hierarchy.tiles(name).isEmpty();
    }

    private List<String> filled(List<String> names) {
        return names.stream().filter(this::isFilled).toList();
    }
}
