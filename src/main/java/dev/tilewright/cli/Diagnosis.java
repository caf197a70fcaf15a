package dev.tilewright.cli;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Adjacency;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Names;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.NearColors;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds what is likely a mistake in a tileset that is otherwise sound. */
final class Diagnosis {
    private final Tileset tileset;
    private final MetaTree tree;
    private final Adjacency adjacency;

    Diagnosis(Tileset tileset) {
        this.tileset = tileset;
        tree = tileset.tree();
        adjacency = tileset.adjacency();
    }

    /** How many ordered pairs of terminals may stand with the second on this side of the first. */
    long pairs(int side) {
        return IntStream.range(0, tree.terminalCount())
                .mapToLong(terminal -> adjacency.neighbours(terminal, side).cardinality())
                .sum();
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        BitSet inland = placeableInland();
        if (inland.isEmpty()) {
            warnings.add("No large map exists: no tile can be surrounded on all sides, ring after ring.");
        }
        BitSet stranded = tree.terminals(tree.root());
        stranded.andNot(inland);
        tileset.borders().forEach(border -> stranded.andNot(tree.terminals(border.tiles(), "a border")));
        Optional<Lesson> lesson = Lesson.of(tileset);
        if (lesson.filter(taught -> taught.patternSize() > Lesson.PAIRS).isEmpty()) {
            stranded.stream()
                    .forEach(terminal ->
                            warnings.add(Names.quote(tree.name(terminal)) + " " + trouble(terminal, inland) + "."));
        } else if (!stranded.isEmpty()) {
            warnings.add(stranded.cardinality() + " of " + tree.terminalCount()
                    + " patterns fit only near the map's edge: no example shows how they go on.");
        }
        lesson.map(NearColors::in)
                .filter(matches -> !matches.isEmpty())
                .map(Diagnosis::nearColors)
                .ifPresent(warnings::add);
        for (MetaTile metaTile : tileset.metaTiles()) {
            if (metaTile.children().size() > 1 && metaTile.children().stream().allMatch(child -> child.weight() == 0)) {
                warnings.add("All children of " + Names.quote(metaTile.name())
                        + " have weight 0, so they are chosen evenly.");
            }
        }
        return warnings;
    }

    private static String nearColors(List<NearColors.Match> matches) {
        NearColors.Match first = matches.get(0);
        return "The colour " + first.rare().name() + " is nearly identical to "
                + first.common().name()
                + (matches.size() == 1 ? "" : ", and " + (matches.size() - 1) + " more have such a twin")
                + ". Merge them with --merge-colors.";
    }

    /** The terminals that propagation leaves on an endless map. The rest fit only where an edge cuts their needs short. */
    private BitSet placeableInland() {
        BitSet left = tree.terminals(tree.root());
        int before;
        do {
            before = left.cardinality();
            for (int side = 0; side < Side.FLAT; side++) {
                left.and(supportedBy(left, side));
            }
        } while (left.cardinality() < before);
        return left;
    }

    private BitSet supportedBy(BitSet terminals, int side) {
        long[] supported = new long[adjacency.words()];
        terminals.stream()
                .map(terminal -> adjacency.face(terminal, side))
                .distinct()
                .forEach(face -> adjacency.addNeighbours(face, side, supported));
        return BitSet.valueOf(supported);
    }

    private String trouble(int terminal, BitSet inland) {
        List<Integer> bare =
                sidesWhere(side -> adjacency.neighbours(terminal, side).isEmpty());
        if (bare.stream().anyMatch(side -> bare.contains(Side.opposite(side)))) {
            return "can never be placed: no rule allows a tile " + phrase(bare) + " it";
        }
        if (!bare.isEmpty()) {
            return "fits only at the map's edge: no rule allows a tile " + phrase(bare) + " it";
        }
        return "can never be placed away from the map's edge: nor can any tile that is allowed "
                + phrase(
                        sidesWhere(side -> !adjacency.neighbours(terminal, side).intersects(inland))) + " it";
    }

    private static List<Integer> sidesWhere(IntPredicate test) {
        return IntStream.range(0, Side.FLAT).filter(test).boxed().toList();
    }

    private static String phrase(List<Integer> sides) {
        return sides.stream().map(Side::phrase).collect(Collectors.joining(" or "));
    }
}
