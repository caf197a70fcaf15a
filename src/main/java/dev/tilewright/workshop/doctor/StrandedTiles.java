package dev.tilewright.workshop.doctor;

import static dev.tilewright.workshop.doctor.Finding.quote;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the tiles that cannot stand in the middle of a map. */
final class StrandedTiles {
    private final Tileset tileset;
    private final MetaTree tree;
    private final Reach reach;
    private final BitSet all;
    private final BitSet inland;
    private final OptionalInt ground;
    private final BitSet stranded;

    StrandedTiles(Tileset tileset, Reach reach) {
        this.tileset = tileset;
        this.reach = reach;
        tree = tileset.tree();
        all = tree.terminals(tree.root());
        inland = reach.inland();
        ground = reach.ground(inland);
        stranded = tree.terminals(tree.root());
        stranded.andNot(inland);
        tileset.borders().forEach(border -> stranded.andNot(tree.terminals(border.tiles(), "a border")));
    }

    Stream<Finding> oneByOne() {
        return stranded.stream().mapToObj(this::finding);
    }

    /** Patterns have no names that anybody knows, so they are only counted. */
    Stream<Finding> counted() {
        String message = stranded.cardinality() + " of " + tree.terminalCount()
                + " patterns fit only near the map's edge: no example shows how they go on.";
        List<String> names = stranded.stream().mapToObj(tree::name).toList();
        return names.isEmpty() ? Stream.of() : Stream.of(new Finding(Finding.Kind.STRANDED, message, "", names));
    }

    private Finding finding(int terminal) {
        String name = tree.name(terminal);
        List<Integer> bare = reach.sidesWithout(terminal, all);
        if (bare.isEmpty()) {
            return draggedDown(terminal);
        }
        boolean never = bare.stream().anyMatch(side -> bare.contains(Side.opposite(side)));
        return new Finding(
                Finding.Kind.NO_NEIGHBOUR,
                subject(terminal) + (never ? " can never be placed" : " fits only at the map's edge")
                        + ": no rule allows a tile " + Reach.phrase(bare, "it") + ".",
                cure(name, bare),
                List.of(name),
                OptionalInt.of(bare.get(0)));
    }

    /** A tile with scoped rules may be stranded under one meta-tile and not under another. */
    private String subject(int terminal) {
        int holder = IntStream.of(tree.ancestry(terminal))
                .filter(node -> !tree.clones().isClone(node))
                .findFirst()
                .orElseThrow();
        return quote(tree.name(terminal)) + (holder == terminal ? "" : " under " + quote(tree.name(holder)));
    }

    private String cure(String name, List<Integer> bare) {
        if (bare.size() == Side.FLAT || ground.isEmpty()) {
            return "Paint it in an example among its neighbours, or allow them one by one.";
        }
        return "Allow a neighbour there, or add a transition tile that may stand " + Side.phrase(bare.get(0)) + " "
                + quote(name) + " and leads on to " + quote(tree.name(ground.getAsInt())) + ".";
    }

    private Finding draggedDown(int terminal) {
        String name = tree.name(terminal);
        List<Integer> sides = reach.sidesWithout(terminal, inland);
        String culprit =
                tree.name(tileset.adjacency().neighbours(terminal, sides.get(0)).nextSetBit(0));
        return new Finding(
                Finding.Kind.STRANDED,
                subject(terminal) + " can never be placed away from the map's edge: nor can any tile that is allowed "
                        + Reach.phrase(sides, "it") + ".",
                culprit.equals(name) ? "Allow another neighbour there." : "Cure " + quote(culprit) + " first.",
                List.of(name),
                OptionalInt.of(sides.get(0)));
    }
}
