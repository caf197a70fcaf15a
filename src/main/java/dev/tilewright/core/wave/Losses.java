package dev.tilewright.core.wave;

import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Adjacency;
import dev.tilewright.core.tiles.Tileset;
import org.jspecify.annotations.Nullable;

/**
 * Works out a propagation step from the few terminals that a cell lost, rather than from the many that it has left.
 *
 * <p>Among patterns learned from a picture nearly every terminal has faces of its own, so domains seldom repeat and the
 * memory of {@link Domains} does not pay. There this way is about twice as fast.
 */
final class Losses {
    /** With fewer faces on a side than this, even patterns' domains repeat often enough. */
    private static final int MANY_FACES = 80;

    private final Adjacency adjacency;
    private final long[] before;
    private final long[] remaining;
    private final long[] beside;
    private final IntList lost = new IntList();

    private Losses(Adjacency adjacency) {
        this.adjacency = adjacency;
        this.before = new long[adjacency.words()];
        this.remaining = new long[adjacency.words()];
        this.beside = new long[adjacency.words()];
    }

    /** Null for a tileset that is served better by remembering. */
    static @Nullable Losses forTileset(Tileset tileset) {
        Adjacency adjacency = tileset.adjacency();
        int faces = Math.max(adjacency.faceCount(Side.RIGHT), adjacency.faceCount(Side.DOWN));
        boolean patterns =
                tileset.teacher().filter(teacher -> teacher.patternSize() > 1).isPresent();
        return patterns && faces >= MANY_FACES ? new Losses(adjacency) : null;
    }

    /** Notes what a cell lost between two domains. False if that is too much to be worth following. */
    boolean note(Domains domains, int earlier, int later) {
        domains.copy(earlier, before);
        domains.copy(later, remaining);
        int kept = 0;
        int gone = 0;
        for (int word = 0; word < before.length; word++) {
            before[word] &= ~remaining[word];
            kept += Long.bitCount(remaining[word]);
            gone += Long.bitCount(before[word]);
        }
        if (gone * 2 > kept) {
            return false;
        }
        lost.clear();
        for (int word = 0; word < before.length; word++) {
            for (long left = before[word]; left != 0; left &= left - 1) {
                lost.add(word * Long.SIZE + Long.numberOfTrailingZeros(left));
            }
        }

        return true;
    }

    /** What is left of the domain of the neighbour on that side. */
    int leave(Domains domains, int neighbour, int side) {
        domains.copy(neighbour, beside);
        boolean changed = false;
        for (int i = 0; i < lost.size(); i++) {
            changed |= adjacency.dropUnsupported(lost.get(i), side, remaining, beside);
        }
        return changed ? domains.intern(beside) : neighbour;
    }
}
