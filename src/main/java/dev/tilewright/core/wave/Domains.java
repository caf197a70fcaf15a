package dev.tilewright.core.wave;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Adjacency;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.Arrays;
import java.util.BitSet;

/**
 * Sets of terminals, known by id, and the arithmetic on them.
 *
 * <p>A map of a million cells holds only some thousands of distinct domains. So each is stored once, and its supports and
 * intersections are worked out once and remembered. A propagation step is then two table look-ups, whether the tileset has
 * ten terminals or a thousand.
 */
public final class Domains {
    public static final int EMPTY = 0;

    private static final int UNKNOWN = -1;
    private static final int MEMO_STRIDE = 4;
    private static final int LARGEST_MEMO = 1 << 18;

    private final MetaTree tree;
    private final Adjacency adjacency;
    private final BitsetPool pool;
    private final long[] scratch;
    private final long[] facesSeen;
    private final int[] under;
    private final int[] usual;
    /** By domain and side. */
    private int[] supports = new int[0];
    /** Recent intersections as (a, b, result); a collision just overwrites. */
    private int[] intersections = new int[256 * MEMO_STRIDE];

    public Domains(Tileset tileset) {
        tree = tileset.tree();
        adjacency = tileset.adjacency();
        pool = new BitsetPool(adjacency.words());
        scratch = new long[adjacency.words()];
        facesSeen = new long[adjacency.words()];
        under = new int[tree.nodeCount()];
        usual = new int[tree.nodeCount()];
        internScratch();
    }

    /** How many ids are in use. */
    public int count() {
        return pool.count();
    }

    public int of(BitSet terminals) {
        long[] words = terminals.toLongArray();
        Arrays.fill(scratch, 0);
        System.arraycopy(words, 0, scratch, 0, words.length);
        return internScratch();
    }

    public BitSet terminals(int domain) {
        Arrays.setAll(scratch, word -> pool.word(domain, word));
        return BitSet.valueOf(scratch);
    }

    /** The terminals that lie under the node. */
    public int under(int node) {
        if (under[node] == EMPTY) {
            under[node] = of(tree.terminals(node));
        }
        return under[node];
    }

    /** The {@link MetaTree#usualTerminals usual terminals} of the node. */
    public int usual(int node) {
        if (usual[node] == EMPTY) {
            usual[node] = of(tree.usualTerminals(node));
        }
        return usual[node];
    }

    public int size(int domain) {
        int size = 0;
        for (int word = 0; word < scratch.length; word++) {
            size += Long.bitCount(pool.word(domain, word));
        }
        return size;
    }

    /** Whether the domain still holds a terminal under the node. */
    public boolean allows(int domain, int node) {
        return tree.isTerminal(node)
                ? (pool.word(domain, node >> 6) & (1L << node)) != 0
                : overlap(domain, under(node));
    }

    public boolean overlap(int a, int b) {
        for (int word = 0; word < scratch.length; word++) {
            if ((pool.word(a, word) & pool.word(b, word)) != 0) {
                return true;
            }
        }
        return false;
    }

    public int intersect(int a, int b) {
        int slot = memoSlot(a, b);
        if (intersections[slot] == a && intersections[slot + 1] == b) {
            return intersections[slot + 2];
        }
        return intersectAnew(a, b);
    }

    private int intersectAnew(int a, int b) {
        for (int word = 0; word < scratch.length; word++) {
            scratch[word] = pool.word(a, word) & pool.word(b, word);
        }
        int both = internScratch();
        int slot = memoSlot(a, b);
        intersections[slot] = a;
        intersections[slot + 1] = b;
        intersections[slot + 2] = both;
        return both;
    }

    private int memoSlot(int a, int b) {
        return ((a * 0x9E3779B1 + b * 0x85EBCA6B) >>> 11) & (intersections.length - MEMO_STRIDE);
    }

    public int union(int a, int b) {
        for (int word = 0; word < scratch.length; word++) {
            scratch[word] = pool.word(a, word) | pool.word(b, word);
        }
        return internScratch();
    }

    public int minus(int a, int b) {
        for (int word = 0; word < scratch.length; word++) {
            scratch[word] = pool.word(a, word) & ~pool.word(b, word);
        }
        return internScratch();
    }

    /** The terminals that may stand on that side of at least one terminal of the domain. */
    public int support(int domain, int side) {
        int known = supports[domain * Side.SOLID + side];
        return known != UNKNOWN ? known : supportAnew(domain, side);
    }

    private int supportAnew(int domain, int side) {
        Arrays.fill(scratch, 0);
        Arrays.fill(facesSeen, 0);
        for (int word = 0; word < scratch.length; word++) {
            for (long left = pool.word(domain, word); left != 0; left &= left - 1) {
                int face = adjacency.face(word * Long.SIZE + Long.numberOfTrailingZeros(left), side);
                if ((facesSeen[face >> 6] & (1L << face)) == 0) {
                    facesSeen[face >> 6] |= 1L << face;
                    adjacency.addNeighbours(face, side, scratch);
                }
            }
        }
        int support = internScratch();
        supports[domain * Side.SOLID + side] = support;
        return support;
    }

    /** The id here of a domain of another pool over the same tileset. */
    int adopt(Domains other, int domain) {
        Arrays.setAll(scratch, word -> other.pool.word(domain, word));
        return internScratch();
    }

    void copy(int domain, long[] set) {
        pool.copy(domain, set);
    }

    private int internScratch() {
        return intern(scratch);
    }

    int intern(long[] set) {
        int id = pool.intern(set);
        if (id * Side.SOLID >= supports.length) {
            growMemos(Math.max(64, id * 2));
        }
        return id;
    }

    private void growMemos(int capacity) {
        int known = supports.length;
        supports = Arrays.copyOf(supports, capacity * Side.SOLID);
        Arrays.fill(supports, known, supports.length, UNKNOWN);
        intersections = new int[Math.min(capacity * 32, LARGEST_MEMO) * MEMO_STRIDE];
    }
}
