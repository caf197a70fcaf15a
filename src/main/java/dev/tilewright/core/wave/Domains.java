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
    /** What is kept of each domain: its support on each side, and its size. */
    private static final int FACTS = 8;

    private static final int SIZE = Side.SOLID;
    /** Three ids of this many bits fit in a long. Larger ones are not remembered. */
    private static final int ID_BITS = 21;

    private static final int LARGEST_MEMO = 1 << 17;

    private final MetaTree tree;
    private final Adjacency adjacency;
    private final BitsetPool pool;
    private final long[] scratch;
    private final long[] facesSeen;
    private final int[] under;
    private final int[] usual;
    /** By domain. */
    private int[] facts = new int[0];
    /** Recent intersections as (a, b, result); a collision just overwrites. */
    private long[] intersections = new long[256];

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
        int known = facts[domain * FACTS + SIZE];
        return known != UNKNOWN ? known : sizeAnew(domain);
    }

    private int sizeAnew(int domain) {
        int size = 0;
        for (int word = 0; word < scratch.length; word++) {
            size += Long.bitCount(pool.word(domain, word));
        }
        facts[domain * FACTS + SIZE] = size;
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
        long pair = (long) a << ID_BITS | b;
        long known = intersections[memoSlot(pair)];
        return known >>> ID_BITS == pair && b >>> ID_BITS == 0
                ? (int) known & ((1 << ID_BITS) - 1)
                : intersectAnew(a, b);
    }

    private int intersectAnew(int a, int b) {
        long lost = 0;
        for (int word = 0; word < scratch.length; word++) {
            scratch[word] = pool.word(a, word) & pool.word(b, word);
            lost |= scratch[word] ^ pool.word(a, word);
        }
        int both = lost == 0 ? a : internScratch();
        if ((a | b | both) >>> ID_BITS == 0) {
            long pair = (long) a << ID_BITS | b;
            intersections[memoSlot(pair)] = pair << ID_BITS | both;
        }
        return both;
    }

    private int memoSlot(long pair) {
        return (int) ((pair * 0x9E3779B97F4A7C15L) >>> 40) & (intersections.length - 1);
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
        int known = facts[domain * FACTS + side];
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
        facts[domain * FACTS + side] = support;
        return support;
    }

    /** The id here of a domain of another pool over the same tileset. */
    int adopt(Domains other, int domain) {
        Arrays.setAll(scratch, word -> other.pool.word(domain, word));
        return internScratch();
    }

    long word(int domain, int word) {
        return pool.word(domain, word);
    }

    private int internScratch() {
        return intern(scratch, 0);
    }

    int intern(long[] set, int at) {
        int id = pool.intern(set, at);
        if (id * FACTS >= facts.length) {
            growMemos(Math.max(64, id * 2));
        }
        return id;
    }

    private void growMemos(int capacity) {
        int known = facts.length;
        facts = Arrays.copyOf(facts, capacity * FACTS);
        Arrays.fill(facts, known, facts.length, UNKNOWN);
        if (intersections.length < LARGEST_MEMO) {
            intersections = new long[Math.min(capacity * 32, LARGEST_MEMO)];
        }
    }
}
