package dev.tilewright.core.wave;

import dev.tilewright.core.tiles.Tileset;
import java.util.Arrays;

/** Each cell's domain as a few longs: the bitset itself, or under {@link Scheme#MEMORY} its id among the {@link Domains}. */
final class CellDomains {
    private static final int POOL_BYTES = 24 << 20;

    private final Tileset tileset;
    private final boolean byId;
    private final int stride;
    private final long[] slots;
    private Domains pool;
    private int poolLimit;

    /** Every cell starts with all terminals. */
    CellDomains(Tileset tileset, int cells, Scheme scheme, Domains pool) {
        this.tileset = tileset;
        this.byId = scheme == Scheme.MEMORY;
        this.stride = stride(tileset, scheme);
        this.slots = new long[cells * stride];
        this.pool = pool;
        this.poolLimit = poolLimit(0);
        put(0, pool.under(tileset.tree().root()));
        for (int filled = stride; filled < slots.length; filled *= 2) {
            System.arraycopy(slots, 0, slots, filled, Math.min(filled, slots.length - filled));
        }
    }

    static int stride(Tileset tileset, Scheme scheme) {
        return scheme == Scheme.MEMORY ? 1 : tileset.adjacency().words();
    }

    int stride() {
        return stride;
    }

    boolean byId() {
        return byId;
    }

    Domains pool() {
        return pool;
    }

    long slot(int cell, int slot) {
        return slots[cell * stride + slot];
    }

    void setSlot(int cell, int slot, long value) {
        slots[cell * stride + slot] = value;
    }

    int get(int cell) {
        return read(slots, cell * stride);
    }

    /** The domain that these slots stand for, wherever they were copied to. */
    int read(long[] from, int at) {
        return byId ? (int) from[at] : pool.intern(from, at);
    }

    void put(int cell, int domain) {
        for (int slot = 0; slot < stride; slot++) {
            setSlot(cell, slot, byId ? domain : pool.word(domain, slot));
        }
    }

    boolean holds(int cell, int domain) {
        for (int slot = 0; slot < stride; slot++) {
            if (slot(cell, slot) != (byId ? domain : pool.word(domain, slot))) {
                return false;
            }
        }
        return true;
    }

    boolean isEmpty(int cell) {
        for (int slot = cell * stride; slot < (cell + 1) * stride; slot++) {
            if (slots[slot] != Domains.EMPTY) {
                return false;
            }
        }
        return true;
    }

    /** Ids mean nothing outside their own pool, so those are translated. */
    void copyFrom(CellDomains other) {
        if (byId) {
            Arrays.setAll(slots, cell -> pool.adopt(other.pool, other.get(cell)));
        } else {
            System.arraycopy(other.slots, 0, slots, 0, slots.length);
        }
    }

    /** Starts a new pool, with only the domains that cells still hold, if the old one has grown large. */
    void tidy() {
        if (pool.count() <= poolLimit) {
            return;
        }
        Domains kept = new Domains(tileset);
        int[] newIds = new int[byId ? pool.count() : 0];
        for (int cell = 0; byId && cell < slots.length; cell++) {
            int old = (int) slots[cell];
            if (newIds[old] == Domains.EMPTY) {
                newIds[old] = kept.adopt(pool, old);
            }
            slots[cell] = newIds[old];
        }
        pool = kept;
        poolLimit = poolLimit(kept.count());
    }

    private int poolLimit(int inUse) {
        return inUse * 2 + POOL_BYTES / (tileset.adjacency().words() * Long.BYTES + 128);
    }

    int size(int cell) {
        if (byId) return pool.size(get(cell));
        int size = Long.bitCount(slot(cell, 0));
        for (int word = 1; word < stride; word++) {
            size += Long.bitCount(slot(cell, word));
        }
        return size;
    }
}
