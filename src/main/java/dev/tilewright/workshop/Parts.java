package dev.tilewright.workshop;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Teacher;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** A design taken apart for the length of one edit. */
final class Parts {
    final List<Tile> tiles;
    final List<MetaTile> metaTiles;
    final List<ScopedRule> allowed;
    final List<ScopedRule> forbidden;
    final List<Border> borders;
    final List<MapRule> mapRules;
    final Map<String, List<ExampleLayer>> examples;
    final Map<String, String> formerNames;
    private final Design before;

    Parts(Design design) {
        before = design;
        tiles = new ArrayList<>(design.tiles());
        metaTiles = new ArrayList<>(design.metaTiles());
        allowed = new ArrayList<>(design.allowed());
        forbidden = new ArrayList<>(design.forbidden());
        borders = new ArrayList<>(design.borders());
        mapRules = new ArrayList<>(design.mapRules());
        examples = new HashMap<>(design.examples());
        formerNames = new HashMap<>(design.formerNames());
    }

    /** A lesson knows tiles and meta-tiles by name and place, so it is kept only as long as those are. */
    Design design() {
        boolean asLearned = before.teacher().isPresent()
                && shape(tiles, metaTiles).equals(shape(before.tiles(), before.metaTiles()));
        Optional<Teacher> teacher = asLearned ? before.teacher() : Optional.empty();
        return new Design(
                before.name(), tiles, metaTiles, allowed, forbidden, borders, mapRules, examples, formerNames, teacher);
    }

    private static List<String> shape(List<Tile> tiles, List<MetaTile> metaTiles) {
        Stream<String> links = metaTiles.stream()
                .flatMap(meta -> Stream.concat(
                        Stream.of(meta.name()), meta.children().stream().map(MetaTile.Child::name)));
        return Stream.concat(tiles.stream().map(Tile::name), links).toList();
    }

    void changeTile(String name, UnaryOperator<Tile> change) {
        Tile tile = before.tile(name).orElseThrow(() -> missing(name, "tile"));
        tiles.set(tiles.indexOf(tile), change.apply(tile));
    }

    void changeMetaTile(String name, UnaryOperator<MetaTile> change) {
        requireMetaTile(name);
        metaTiles.replaceAll(meta -> meta.name().equals(name) ? change.apply(meta) : meta);
    }

    void changeLayers(String metaTile, Consumer<List<ExampleLayer>> change) {
        requireMetaTile(metaTile);
        List<ExampleLayer> layers = new ArrayList<>(examples.getOrDefault(metaTile, List.of()));
        change.accept(layers);
        examples.put(metaTile, layers);
    }

    void require(String name) {
        if (!before.has(name)) {
            throw missing(name, "tile or meta-tile");
        }
    }

    void requireMetaTile(String name) {
        if (before.metaTile(name).isEmpty()) {
            throw missing(name, "meta-tile");
        }
    }

    /** Takes a name into use, so that it no longer leads to whatever once had it. */
    void claim(String name) {
        if (name.isBlank()) {
            throw new BadInputException("the name is empty.");
        }
        if (tiles.stream().anyMatch(tile -> tile.name().equals(name))
                || before.metaTile(name).isPresent()) {
            throw new BadInputException("there is already a tile or meta-tile named \"" + name + "\".");
        }
        formerNames.remove(name);
    }

    private static BadInputException missing(String name, String kind) {
        return new BadInputException("there is no " + kind + " named \"" + name + "\".");
    }
}
