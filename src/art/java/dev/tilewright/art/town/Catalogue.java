package dev.tilewright.art.town;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.ScopedRule;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.modules.Joinery;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Collects the town's modules, meta-tiles and rules. */
final class Catalogue {
    /** The socket of a side that asks nothing of its neighbour. */
    static final String OPEN = "open";
    /** The upper socket of whatever carries nothing. Only more sky fits on it, so nothing floats. */
    static final String SKY = "sky";
    /** Joins what can carry a storey, a roof, a deck or a basin to those. */
    static final String LOAD = "load";

    /** Ends the name of a socket between two parts of one thing. */
    static final String SEAM = " seam";

    /** No module has this on top, so those that have it beneath stand only on the lowest floor. */
    private static final String BEDROCK = "bedrock";

    private final List<Tile> tiles = new ArrayList<>();
    private final List<MetaTile> metaTiles = new ArrayList<>();
    private final List<ScopedRule> rules = new ArrayList<>();
    private final List<String> floor = new ArrayList<>();

    /** For a module of the lowest floor, with open sides. */
    static Joinery grounded(String upper) {
        return between(BEDROCK, upper);
    }

    /** For a module with open sides, which does not turn. */
    static Joinery between(String lower, String upper) {
        Joinery joinery = Joinery.DERIVED.withSocket(Side.BELOW, lower).withSocket(Side.ABOVE, upper);
        for (int side = 0; side < Side.FLAT; side++) {
            joinery = joinery.withSocket(side, OPEN);
        }
        return joinery.turning(false);
    }

    /** With more children, at weight 0. */
    static MetaTile orIfForced(MetaTile usual, String... others) {
        MetaTile all = usual;
        for (String other : others) {
            all = all.child(other, 0);
        }
        return all;
    }

    void module(String name, Joinery joinery, Clay model) {
        module(name, joinery, 1, look -> model.cell());
    }

    /** A column shows the same look of all modules that have equally many, so a house keeps its colour to the top. */
    void module(String name, Joinery joinery, int looks, IntFunction<Voxels> look) {
        Voxels[] models = IntStream.range(0, looks).mapToObj(look).toArray(Voxels[]::new);
        tiles.add(Tile.module(name, joinery, models));
        if (joinery.socket(Side.BELOW, models[0]).name().equals(BEDROCK)) {
            floor.add(name);
        }
    }

    void add(MetaTile metaTile) {
        metaTiles.add(metaTile);
    }

    /** Lets the two touch on every side, whatever their sockets. */
    void allowBeside(String one, String other) {
        Rule.beside(List.of(one), List.of(other)).forEach(rule -> rules.add(ScopedRule.everywhere(rule)));
    }

    void allowOnTop(String lower, String upper) {
        rules.add(ScopedRule.everywhere(new Rule(Axis.Z, List.of(lower), List.of(upper))));
    }

    /** The variants with no seam on that side. Only they may stand at the map's edge, so that it cuts no house. */
    private List<String> wholeTowards(int side) {
        List<String> names = new ArrayList<>();
        for (Tile tile : tiles) {
            Joinery joinery = tile.joinery().orElseThrow();
            List<Integer> turns = tile.distinctTurns();
            List<String> whole = turns.stream()
                    .filter(turn -> !joinery.turned(turn)
                            .socket(side, tile.model())
                            .name()
                            .endsWith(SEAM))
                    .map(turn -> Tile.turnName(tile.name(), turn))
                    .toList();
            names.addAll(whole.size() == turns.size() ? List.of(tile.name()) : whole);
        }
        return names;
    }

    Tileset build(String name) {
        List<Border> borders = new ArrayList<>();
        borders.add(new Border(Side.BELOW, floor, List.of(), false));
        borders.add(new Border(Side.ABOVE, List.of(SKY), List.of(), false));
        for (int side = 0; side < Side.FLAT; side++) {
            borders.add(new Border(side, wholeTowards(side), List.of(), false));
        }
        return new Design(
                        name,
                        tiles,
                        metaTiles,
                        rules,
                        List.of(),
                        borders,
                        List.of(),
                        Map.of(),
                        Map.of(),
                        Optional.empty())
                .compile();
    }
}
