package dev.tilewright.formats.sketch;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which node each colour of a sketch stands for. */
final class Legend {
    private static final int RGB = 0xFFFFFF;
    /** A soft brush leaves faint pixels around a stroke. They count as unpainted. */
    private static final int LEAST_ALPHA = 128;

    private final Tileset tileset;
    private final MetaTree tree;
    private final Map<Integer, Integer> known = new HashMap<>();

    private Legend(Tileset tileset) {
        this.tileset = tileset;
        this.tree = tileset.tree();
    }

    /** The nodes that the pixels stand for, row by row, with the root for a transparent one. */
    static List<int[]> read(Picture picture, Tileset tileset) {
        Legend legend = new Legend(tileset);
        List<int[]> rows = new ArrayList<>();
        for (int y = 0; y < picture.height(); y++) {
            int[] row = new int[picture.width()];
            for (int x = 0; x < row.length; x++) {
                try {
                    row[x] = legend.node(picture.argb(x, y));
                } catch (BadInputException e) {
                    throw e.in("cell " + x + "," + y);
                }
            }
            rows.add(row);
        }
        return rows;
    }

    private int node(int argb) {
        return argb >>> 24 < LEAST_ALPHA ? tree.root() : known.computeIfAbsent(argb & RGB, this::lookUp);
    }

    /** Of several nodes with the colour, takes the one that holds all the others' tiles. */
    private int lookUp(int rgb) {
        List<Integer> matches =
                nodes().filter(node -> (tileset.color(node) & RGB) == rgb).toList();
        if (matches.isEmpty()) {
            int nearest = nodes().filter(node -> !tree.isTerminal(node) || tree.nodeCount() == tree.terminalCount() + 1)
                    .min(Comparator.comparingInt(node -> distance(tileset.color(node), rgb)))
                    .orElseThrow();
            throw new BadInputException("the colour " + Numbers.hex(rgb) + " is no meta-tile's. The nearest is "
                    + Numbers.hex(tileset.color(nearest)) + ", " + Names.quote(tree.name(nearest))
                    + ". Leave free cells transparent.");
        }
        List<Integer> meant = matches.stream().anyMatch(this::declaresColor)
                ? matches.stream().filter(this::declaresColor).toList()
                : matches;
        BitSet all = new BitSet();
        meant.forEach(node -> all.or(tree.terminals(node)));
        return meant.stream()
                .filter(node -> tree.terminals(node).equals(all))
                .findFirst()
                .orElseThrow(() -> new BadInputException("the colour " + Numbers.hex(rgb) + " could mean any of "
                        + Names.list(meant.stream().map(tree::name).toList())
                        + ". Give them different colours, or use a CSV sketch."));
    }

    /** Parents before their children, without clones, and without the root, whose colour is never shown. */
    private Stream<Integer> nodes() {
        int[] bottomUp = tree.bottomUp();
        return IntStream.range(0, bottomUp.length)
                .mapToObj(i -> bottomUp[bottomUp.length - 1 - i])
                .filter(node -> node != tree.root() && !tree.clones().isClone(node));
    }

    private boolean declaresColor(int node) {
        return !tree.isTerminal(node)
                && tileset.metaTiles().get(node - tree.terminalCount()).color() != MetaTile.NO_COLOR;
    }

    private static int distance(int some, int other) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            int difference = ((some >> shift) & 0xFF) - ((other >> shift) & 0xFF);
            sum += difference * difference;
        }
        return sum;
    }
}
