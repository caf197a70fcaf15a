package dev.tilewright.workshop;

import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.workshop.Variants.Variant;
import java.util.List;
import java.util.Set;

/** Turns a design into a tileset. The solver knows nothing of scopes: it gets a clone of a tile for each. */
final class Compiler {
    private final Design design;
    private final Hierarchy hierarchy;
    private final List<ScopedRule> allowed;
    private final Variants variants;
    private final TilesetBuilder builder;

    /** @param design the stated one, {@link Design#unfolded unfolded} */
    Compiler(Design design, Design stated) {
        this.design = design;
        hierarchy = design.hierarchy();
        allowed = new Pairs(design, hierarchy).allowed();
        variants = new Variants(design, hierarchy, allowed);
        builder = new TilesetBuilder(design.name()).compiledFrom(stated);
    }

    Tileset tileset() {
        design.metaTiles().stream()
                .filter(meta -> hierarchy.isFilled(meta.name()))
                .forEach(this::add);
        design.tiles().forEach(this::add);
        RuleCompiler rules = new RuleCompiler(design, hierarchy, variants);
        allowed.forEach(rule -> builder.addAll(rules.compile(rule)));
        for (Border border : design.borders()) {
            List<String> tiles = rules.names(border.tiles());
            if (!tiles.isEmpty() || border.tiles().isEmpty()) {
                builder.add(new Border(border.side(), tiles, rules.names(border.confined()), border.wrapped()));
            }
        }
        design.mapRules().stream()
                .filter(rule -> rule.names().stream().allMatch(hierarchy::isFilled))
                .forEach(builder::add);
        // A lesson knows each terminal by its name, and so cannot speak of clones.
        if (design.tiles().stream().map(Tile::name).noneMatch(variants::isCloned)) {
            design.teacher().ifPresent(builder::learnedFrom);
        }
        return builder.build();
    }

    private void add(Tile tile) {
        variants.of(tile.name())
                .forEach(
                        variant -> builder.add(tile.named(variants.key(variant)).terminal()));
        addOriginal(MetaTile.named(tile.name()).asGroup());
    }

    private void add(MetaTile meta) {
        for (Variant variant : variants.of(meta.name())) {
            List<MetaTile.Child> children = hierarchy.children(meta.name()).stream()
                    .filter(child -> hierarchy.isFilled(child.name()))
                    .map(child ->
                            new MetaTile.Child(variants.key(variants.child(variant, child.name())), child.weight()))
                    .toList();
            builder.add(meta.with(variants.key(variant), children));
        }
        addOriginal(meta.inPatchesOf(0));
    }

    /** Painted by name, it takes the rules of a scope only when forced to, unless it always lies within one. */
    private void addOriginal(MetaTile original) {
        if (variants.isCloned(original.name())) {
            Set<Variant> clones = variants.of(original.name());
            boolean alwaysScoped =
                    clones.stream().noneMatch(clone -> clone.scopes().isEmpty());
            builder.addCloned(original.with(
                    original.name(),
                    clones.stream()
                            .map(clone -> new MetaTile.Child(
                                    variants.key(clone),
                                    alwaysScoped || clone.scopes().isEmpty() ? 1 : 0))
                            .toList()));
        }
    }
}
