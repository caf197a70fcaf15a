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
import java.util.stream.IntStream;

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

    /** By side and face, the indices of the words of {@link #allowed} that are not 0. */
    private final int[][][] usedWords = new int[Side.SOLID][][];

    Adjacency(MetaTree tree, List<Rule> rules) {
        words = (tree.terminalCount() + Long.SIZE - 1) / Long.SIZE;
        for (Axis axis : Axis.values()) {
            List<BitSet> firsts = new ArrayList<>();
            List<BitSet> seconds = new ArrayList<>();
            for (int i = 0; i < rules.size(); i++) {
                if (rules.get(i).axis() == axis) {
                    firsts.add(tree.terminals(rules.get(i).first(), "rule " + (i + 1)));
                    seconds.add(tree.terminals(rules.get(i).second(), "rule " + (i + 1)));
                }
            }
            compile(axis.forward(), tree.terminalCount(), firsts, seconds);
            compile(Side.opposite(axis.forward()), tree.terminalCount(), seconds, firsts);
        }
    }

    private void compile(int side, int terminalCount, List<BitSet> from, List<BitSet> to) {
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
        usedWords[side] = new int[distinct.size()][];
        distinct.forEach((terminals, face) -> {
            long[] bits = terminals.toLongArray();
            System.arraycopy(bits, 0, allowed[side], face * words, bits.length);
            usedWords[side][face] = IntStream.range(0, bits.length)
                    .filter(word -> bits[word] != 0)
                    .toArray();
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

    /**
     * Removes from {@code beside} those neighbours of a terminal that no terminal of {@code remaining} allows on that side.
     * Returns whether there were any.
     */
    public boolean dropUnsupported(int terminal, int side, long[] remaining, long[] beside) {
        int face = faces[side][terminal];
        int back = Side.opposite(side);
        int lastFace = -1;
        boolean supported = false;
        boolean dropped = false;
        for (int word : usedWords[side][face]) {
            for (long left = allowed[side][face * words + word] & beside[word]; left != 0; left &= left - 1) {
                int facing = faces[back][word * Long.SIZE + Long.numberOfTrailingZeros(left)];
                supported = facing == lastFace ? supported : meets(facing, back, remaining);
                lastFace = facing;
                if (!supported) {
                    beside[word] ^= Long.lowestOneBit(left);
                    dropped = true;
                }
            }
        }
        return dropped;
    }

    private boolean meets(int face, int side, long[] set) {
        for (int word : usedWords[side][face]) {
            if ((allowed[side][face * words + word] & set[word]) != 0) {
                return true;
            }
        }
        return false;
    }

    /** The terminals that may stand on that side of this one. */
    public BitSet neighbours(int terminal, int side) {
        long[] set = new long[words];
        addNeighbours(face(terminal, side), side, set);
        return BitSet.valueOf(set);
    }

    /** Whether {@code neighbour} may stand on that side of {@code terminal}. */
    public boolean allows(int terminal, int side, int neighbour) {
        return (allowed[side][face(terminal, side) * words + neighbour / Long.SIZE] >>> neighbour & 1) != 0;
    }
}
