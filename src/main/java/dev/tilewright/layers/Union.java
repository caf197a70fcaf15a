package dev.tilewright.layers;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * Joins the tilesets of ground stages into one, so that the ground is an ordinary map. Tiles of two sets may touch where
 * each could touch its own neutral tile, which is just what their regions ensure.
 */
final class Union {
    private final List<Tileset> parts;
    private final Map<Tileset, Map<String, String>> names = new HashMap<>();
    private final TilesetBuilder builder;

    private Union(List<Tileset> parts) {
        this.parts = parts;
        this.builder = new TilesetBuilder(parts.stream().map(Tileset::name).collect(Collectors.joining(" and ")));
        Set<String> taken = new HashSet<>(Set.of(MetaTree.ROOT));
        for (Tileset part : parts) {
            Map<String, String> own = new HashMap<>();
            for (int node = 0; node < part.tree().nodeCount(); node++) {
                String name =
                        node == part.tree().root() ? part.name() : part.tree().key(node);
                while (!taken.add(name)) {
                    name = part.name() + " " + name;
                }
                own.put(part.tree().key(node), name);
            }
            names.put(part, own);
        }
    }

    /** The stages, with those of the ground on one tileset. Where names clash, the later set's are led by its own. */
    static List<Stage> onOneGround(List<Stage> stages) {
        List<Stage> ground =
                stages.stream().filter(stage -> stage.role() == Role.GROUND).toList();
        List<Tileset> parts = ground.stream().map(Stage::tileset).distinct().toList();
        List<Stage> joined = List.copyOf(stages);
        if (parts.size() > 1) {
            Union union = new Union(parts);
            Tileset whole = union.build(ground);
            for (Tileset part : parts) {
                joined = moved(joined, part, whole, name -> union.name(part, name));
            }
        }
        return joined;
    }

    /** The stages, with the ground stages of one tileset on another. */
    static List<Stage> moved(List<Stage> stages, Tileset from, Tileset to, UnaryOperator<String> newName) {
        Set<String> moving = stages.stream()
                .filter(stage -> stage.role() == Role.GROUND && stage.tileset().equals(from))
                .map(Stage::name)
                .collect(Collectors.toSet());
        return stages.stream()
                .map(stage -> moving.contains(stage.name()) ? stage.movedTo(to, newName) : stage)
                .map(stage -> stage.parent()
                        .filter(moving::contains)
                        .map(parent -> stage.under(parent, newName))
                        .orElse(stage))
                .toList();
    }

    private String name(Tileset part, String key) {
        return Objects.requireNonNull(names.get(part)).getOrDefault(key, key);
    }

    private List<String> names(Tileset part, List<String> keys) {
        return keys.stream().map(key -> name(part, key)).toList();
    }

    private Tileset build(List<Stage> ground) {
        MetaTile root = MetaTile.named(MetaTree.ROOT);
        for (Tileset part : parts) {
            root = root.child(name(part, MetaTree.ROOT), root.children().isEmpty() ? 1 : 0);
            addTiles(part);
            addRules(part);
        }
        for (Stage one : ground) {
            ground.stream()
                    .filter(other -> !other.tileset().equals(one.tileset()))
                    .forEach(other -> {
                        builder.add(new Rule(Axis.X, besideNeutral(one, Side.LEFT), besideNeutral(other, Side.RIGHT)));
                        builder.add(new Rule(Axis.Y, besideNeutral(one, Side.UP), besideNeutral(other, Side.DOWN)));
                    });
        }
        return builder.add(root).build();
    }

    private void addTiles(Tileset part) {
        part.terminals()
                .forEach(tile -> builder.add(new Terminal(name(part, tile.name()), tile.looks(), tile.pieces())));
        int node = part.terminals().size();
        for (MetaTile meta : part.metaTiles()) {
            MetaTile renamed = meta.with(
                    name(part, meta.name()),
                    meta.children().stream()
                            .map(child -> new MetaTile.Child(name(part, child.name()), child.weight()))
                            .toList());
            if (part.tree().clones().isCloned(node++)) {
                builder.addCloned(renamed);
            } else {
                builder.add(renamed);
            }
        }
    }

    private void addRules(Tileset part) {
        part.rules()
                .forEach(rule ->
                        builder.add(new Rule(rule.axis(), names(part, rule.first()), names(part, rule.second()))));
        for (Border border : part.borders()) {
            List<String> allowed = new ArrayList<>(names(part, border.tiles()));
            parts.stream()
                    .filter(other -> !other.equals(part))
                    .forEach(other -> allowed.add(name(other, MetaTree.ROOT)));
            builder.add(new Border(border.side(), allowed, names(part, border.confined()), border.wrapped()));
        }
    }

    private List<String> besideNeutral(Stage stage, int side) {
        Tileset part = stage.tileset();
        return part.adjacency().neighbours(part.tree().terminals(stage.filling().neutralNode()), side).stream()
                .mapToObj(terminal -> name(part, part.tree().key(terminal)))
                .toList();
    }
}
