package dev.tilewright.cli;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.sketch.Sketch;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Recipe;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Says what the map is like before it is generated: its size, its weights, its rules and what is painted on it. */
final class MapOptions {
    private static final Pattern SIZE = Pattern.compile("(\\d+) *[xX\u00D7] *(\\d+)(?: *[xX\u00D7] *(\\d+))?");

    @Option(
            names = "--size",
            paramLabel = "WxH",
            description =
                    "In cells; WxHxD for several floors (default: the sketch's or recipe's size, else 64x48, 24x24x8 in 3D, or 15x15 to evolve).")
    @Nullable
    String size;

    @Option(names = "--wrap", description = "Make a map that tiles seamlessly.")
    boolean wrap;

    @Option(
            names = "--sketch",
            paramLabel = "FILE",
            description =
                    "What to paint first: a CSV of names (empty = free), or a PNG in the meta-tiles' colours (transparent = free).")
    @Nullable
    String sketch;

    @Option(
            names = "--weight",
            paramLabel = "PARENT/CHILD=W",
            description = "Override the weight of an edge of the meta-tree. May be repeated.")
    List<String> weights = new ArrayList<>();

    @Option(
            names = "--patch",
            paramLabel = "NAME=N",
            description = "Lay a meta-tile's children in patches about N cells across; 0 for none. May be repeated.")
    List<String> patches = new ArrayList<>();

    @Option(
            names = "--weight-map",
            paramLabel = "NAME=FILE",
            description =
                    "A greyscale PNG, stretched over the map: black is none of NAME, grey as usual, white more. May be repeated.")
    List<String> weightMaps = new ArrayList<>();

    @Mixin
    RuleOptions rules = new RuleOptions();

    TileMap start(Tileset tileset, long seed) {
        return start(tileset, tileset.usualGrid(), seed);
    }

    /** The options apply to the recipe's ground. */
    TileMap start(Recipe recipe, long seed) {
        return LayeredMap.over(recipe, start(recipe.ground(), Topology.flat(recipe.width(), recipe.height()), seed));
    }

    TileMap start(Tileset tileset, Topology usual, long seed) {
        TileMap map = painted(tileset, usual, seed);
        return map.withSettings(
                new Overrides(tileset.tree()).withWeightMaps(map.settings(), map.topology(), weightMaps));
    }

    private TileMap painted(Tileset tileset, Topology usual, long seed) {
        Settings settings = Settings.of(tileset, seed)
                .withRules(rules.rules(tileset))
                .withWeights(overridden(tileset.tree(), tileset.tree().weights()));
        if (sketch == null) {
            return TileMap.blank(tileset, topology(tileset, usual), settings);
        }
        Sketch drawn = Sketch.read(Disk.path(sketch), tileset);
        Topology topology = topology(tileset, drawn.topology());
        return Disk.naming(sketch, () -> drawn.toMap(topology, settings));
    }

    private Weights overridden(MetaTree tree, Weights declared) {
        return new Overrides(tree).apply(declared, weights, patches);
    }

    private Topology topology(Tileset tileset, Topology usual) {
        String typed = size;
        Topology topology = typed == null
                ? usual
                : Disk.naming("--size", () -> parseSize(typed, tileset.hasVoxels() ? usual.depth() : 1));
        if (topology.depth() > 1 && !tileset.hasFloors()) {
            throw new BadInputException(
                    "--size: the tileset is flat, with no rules between floors. Give the size as WxH.");
        }
        return wrap ? topology.wrapping(Set.of(Axis.X, Axis.Y)) : topology;
    }

    private static Topology parseSize(String typed, int usualDepth) {
        Matcher sides = SIZE.matcher(typed.strip());
        if (!sides.matches()) {
            throw new BadInputException(Names.quote(typed) + " is not a size. Write width and height as in 64x48.");
        }
        try {
            int depth = sides.group(3) == null ? usualDepth : Integer.parseInt(sides.group(3));
            return Topology.solid(Integer.parseInt(sides.group(1)), Integer.parseInt(sides.group(2)), depth);
        } catch (NumberFormatException e) {
            throw new BadInputException("A map of " + typed + " is past the limit of 4096x4096 cells.", e);
        }
    }
}
