package dev.tilewright.rules;

import dev.tilewright.core.grid.Flood;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.Tileset;
import java.util.Arrays;
import java.util.BitSet;

/** Which tiles lead on to a neighbour on which side. Two neighbours join if each leads to the other. */
final class Links {
    private static final double SHARE_WITH_EDGES = 0.75;

    private final Kind kind;
    private final Kind[] leading;

    private Links(Kind kind, Kind[] leading) {
        this.kind = kind;
        this.leading = leading;
    }

    static Links of(Kind kind, Edges edges, Tiling map) {
        Kind[] open = new Kind[map.topology().sides()];
        Arrays.setAll(open, side -> edges == Edges.IGNORE ? kind : openOn(side, kind, map.tileset()));
        if (edges == Edges.AUTO && !areEdges(open, kind, map.tileset())) {
            Arrays.fill(open, kind);
        }
        return new Links(kind, open);
    }

    /** The tiles beside which, on that side, the kind must go on. */
    private static Kind openOn(int side, Kind kind, Tileset tileset) {
        BitSet open = kind.terminals();
        open.andNot(tileset.adjacency().neighbours(kind.others().terminals(), Side.opposite(side)));
        return kind.and(Kind.of(tileset, open));
    }

    /** A real edge meets only other edges. Where a side is open by mere accident of the rules, it does not. */
    private static boolean areEdges(Kind[] open, Kind kind, Tileset tileset) {
        BitSet withEdges = new BitSet();
        for (int side = 0; side < open.length; side++) {
            BitSet met = tileset.adjacency().neighbours(open[side].terminals(), side);
            if (met.intersects(open[Side.opposite(side)].others().terminals())) {
                return false;
            }
            withEdges.or(open[side].terminals());
        }
        return withEdges.cardinality() >= SHARE_WITH_EDGES * kind.terminals().cardinality();
    }

    /** These links, with more tiles that lead every way. */
    Links through(Kind more) {
        return new Links(kind.or(more), Arrays.stream(leading).map(more::or).toArray(Kind[]::new));
    }

    Kind kind() {
        return kind;
    }

    Kind leading(int side) {
        return leading[side];
    }

    boolean everyTileLeadsOn() {
        return kind.terminals().stream()
                .allMatch(terminal -> Arrays.stream(leading).anyMatch(side -> side.has(terminal)));
    }

    boolean join(int terminal, int side, int neighbour) {
        return leading[side].has(terminal) && leading[Side.opposite(side)].has(neighbour);
    }

    Flood flood(Tiling map) {
        return new Flood(
                map.topology(),
                cell -> kind.has(map.node(cell)),
                (cell, side, neighbour) -> join(map.node(cell), side, map.node(neighbour)));
    }
}
