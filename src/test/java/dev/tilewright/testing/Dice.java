package dev.tilewright.testing;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.core.wave.Wave;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/** Random tilesets, grids and brushes for property tests, all from one seed. */
public final class Dice {
    private final SplittableRandom random;

    public Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public boolean oneIn(int times) {
        return below(times) == 0;
    }

    public <T> T oneOf(List<T> options) {
        return options.get(below(options.size()));
    }

    /** Usually a handful of terminals, and sometimes more than one long holds. */
    public Tileset tileset() {
        return tileset(oneIn(5) ? 60 + below(80) : 1 + below(12));
    }

    /** A DAG with groups, patches and weights of 0, under rules and borders that may well allow no map. */
    public Tileset tileset(int terminalCount) {
        List<String> terminals =
                IntStream.range(0, terminalCount).mapToObj(i -> "t" + i).toList();
        TilesetBuilder builder = Tilesets.tiles(terminals.toArray(String[]::new));
        List<String> nodes = new ArrayList<>(terminals);
        for (int left = below(7); left > 0; left--) {
            builder.add(metaTile("m" + left, nodes));
            nodes.add("m" + left);
        }
        boolean byEdgeColour = terminalCount > 12 || oneIn(2);
        for (Axis axis : Axis.values()) {
            builder.addAll(byEdgeColour ? matchingEdges(axis, terminals) : anyPairs(axis, nodes));
        }
        for (int left = oneIn(3) ? 1 + below(3) : 0; left > 0; left--) {
            List<String> tiles = Stream.concat(Stream.of(oneOf(nodes)), some(nodes, 2).stream())
                    .toList();
            builder.add(new Border(below(Side.SOLID), tiles, oneIn(2) ? some(tiles, 3) : List.of(), oneIn(2)));
        }
        return builder.build();
    }

    private MetaTile metaTile(String name, List<String> nodes) {
        MetaTile metaTile = MetaTile.named(name);
        List<String> children = new ArrayList<>(some(nodes, 3));
        children.add(nodes.get(nodes.size() - 1 - below(Math.min(3, nodes.size()))));
        for (String child : children.stream().distinct().toList()) {
            metaTile = metaTile.child(child, below(4));
        }
        return oneIn(4) ? metaTile.asGroup() : metaTile.inPatchesOf(oneIn(3) ? 3 : 0);
    }

    private List<Rule> matchingEdges(Axis axis, List<String> terminals) {
        int colours = 2 + below(terminals.size() > 12 ? 4 : 2);
        int[] fronts = random.ints(terminals.size(), 0, colours).toArray();
        int[] backs = random.ints(terminals.size(), 0, colours).toArray();
        return IntStream.range(0, colours)
                .mapToObj(
                        colour -> new Rule(axis, wearing(colour, fronts, terminals), wearing(colour, backs, terminals)))
                .toList();
    }

    private static List<String> wearing(int colour, int[] colours, List<String> terminals) {
        return IntStream.range(0, colours.length)
                .filter(i -> colours[i] == colour)
                .mapToObj(terminals::get)
                .toList();
    }

    private List<Rule> anyPairs(Axis axis, List<String> nodes) {
        return IntStream.range(0, nodes.size() + below(nodes.size()))
                .mapToObj(i -> new Rule(axis, List.of(oneOf(nodes)), List.of(oneOf(nodes))))
                .toList();
    }

    private List<String> some(List<String> names, int oneIn) {
        return names.stream().filter(name -> oneIn(oneIn)).toList();
    }

    /** Flat or solid, wrapped or not, with holes or without; any axis may have length 1. */
    public Topology topology(int longestSide) {
        Set<Axis> wrapped = EnumSet.allOf(Axis.class);
        wrapped.removeIf(axis -> !oneIn(axis == Axis.Z ? 10 : 3));
        Topology grid = Topology.solid(1 + below(longestSide), 1 + below(longestSide), oneIn(5) ? 2 + below(2) : 1)
                .wrapping(wrapped);
        return oneIn(4) ? grid.maskedTo(Cells.where(grid.cells(), cell -> !oneIn(5))) : grid;
    }

    /** A box of cells, at times a ragged one. It may be empty. */
    public RoaringBitmap brush(Topology topology) {
        RoaringBitmap box =
                topology.box(below(topology.width()), below(topology.height()), below(topology.depth()), below(3));
        return oneIn(3) ? Cells.where(box, cell -> oneIn(2)) : box;
    }

    public int node(Tileset tileset) {
        int terminals = tileset.tree().terminalCount();
        return oneIn(2)
                ? below(terminals)
                : terminals + below(tileset.metaTiles().size());
    }

    /** Fills the wave's pool with domains that no cell holds, enough that the next commit must compact it. */
    public void clutter(Wave wave) {
        int terminals = Math.min(Long.SIZE - 1, wave.tileset().tree().terminalCount());
        for (int i = 0; i < 250_000; i++) {
            wave.domains().of(BitSet.valueOf(new long[] {random.nextLong() >>> (Long.SIZE - terminals)}));
        }
    }
}
