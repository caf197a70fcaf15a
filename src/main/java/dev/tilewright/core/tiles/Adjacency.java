package dev.tilewright.core.tiles;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Which terminal may stand beside which. Terminals that allow the same neighbours on a side share a <em>face</em> there,
 * and a tileset has far fewer faces than terminals.
 */
public final class Adjacency {
    private final int words;
    /** By side and terminal. */
    private final int[][] faces = new int[Side.SOLID][];
    /** By side, then {@link #words} longs for each face: the terminals that may stand there. */
    private final long[][] allowed = new long[Side.SOLID][];

    private final int terminalCount;
    // Made on first use. Two threads may both do so, which is harmless as its fields are final.
    private @Nullable NeighbourLists neighbourLists;

    Adjacency(MetaTree tree, List<Rule> rules) {
        terminalCount = tree.terminalCount();
        words = (terminalCount + Long.SIZE - 1) / Long.SIZE;
        for (Axis axis : Axis.values()) {
            List<BitSet> firsts = new ArrayList<>();
            List<BitSet> seconds = new ArrayList<>();
            for (int i = 0; i < rules.size(); i++) {
                if (rules.get(i).axis() == axis) {
                    firsts.add(tree.terminals(rules.get(i).first(), "rule " + (i + 1)));
                    seconds.add(tree.terminals(rules.get(i).second(), "rule " + (i + 1)));
                }
            }
            compile(axis.forward(), firsts, seconds);
            compile(Side.opposite(axis.forward()), seconds, firsts);
        }
    }

    private void compile(int side, List<BitSet> from, List<BitSet> to) {
        BitSet[] neighbours = new BitSet[terminalCount];
        Arrays.setAll(neighbours, terminal -> new BitSet(0));
        for (int rule = 0; rule < from.size(); rule++) {
            BitSet beside = to.get(rule);
            from.get(rule).stream().forEach(terminal -> neighbours[terminal].or(beside));
        }
        Map<BitSet, Integer> distinct = new HashMap<>();
        faces[side] = new int[terminalCount];
        for (int terminal = 0; terminal < terminalCount; terminal++) {
            distinct.putIfAbsent(neighbours[terminal], distinct.size());
            faces[side][terminal] = Objects.requireNonNull(distinct.get(neighbours[terminal]));
        }
        allowed[side] = new long[distinct.size() * words];

        distinct.forEach((terminals, face) -> {
            long[] bits = terminals.toLongArray();
            System.arraycopy(bits, 0, allowed[side], face * words, bits.length);
        });
    }

    /** The length in longs of a set of terminals. */
    public int words() {
        return words;
    }

    public int faceCount(int side) {
        return allowed[side].length / words;
    }

    public int face(int terminal, int side) {
        return faces[side][terminal];
    }

    /** Adds the terminals that may stand against this face to a set. */
    public void addNeighbours(int face, int side, long[] set) {
        long[] table = allowed[side];
        for (int word = 0; word < words; word++) {
            set[word] |= table[face * words + word];
        }
    }

    /** How many ordered pairs of terminals may stand so. */
    public long pairs(int side) {
        int[] sizes = new int[faceCount(side)];
        for (int at = 0; at < allowed[side].length; at++) {
            sizes[at / words] += Long.bitCount(allowed[side][at]);
        }
        return Arrays.stream(faces[side]).mapToLong(face -> sizes[face]).sum();
    }

    public NeighbourLists neighbourLists() {
        NeighbourLists made = neighbourLists;
        if (made == null) {
            made = new NeighbourLists(this, terminalCount);
            neighbourLists = made;
        }
        return made;
    }

    /** The terminals that may stand on that side of this one. */
    public BitSet neighbours(int terminal, int side) {
        long[] set = new long[words];
        addNeighbours(face(terminal, side), side, set);
        return BitSet.valueOf(set);
    }

    /** The terminals that may stand on that side of any of these. */
    public BitSet neighbours(BitSet terminals, int side) {
        long[] set = new long[words];
        terminals.stream()
                .map(terminal -> face(terminal, side))
                .distinct()
                .forEach(face -> addNeighbours(face, side, set));
        return BitSet.valueOf(set);
    }

    /** Whether {@code neighbour} may stand on that side of {@code terminal}. */
    public boolean allows(int terminal, int side, int neighbour) {
        return (allowed[side][face(terminal, side) * words + neighbour / Long.SIZE] >>> neighbour & 1) != 0;
    }
}
