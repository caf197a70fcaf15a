package dev.tilewright.core.wave;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Adjacency;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;

/** How a wave keeps its domains and passes their changes on. All three arrive at the same domains; only speed differs. */
enum Scheme {
    /** Up to 64 terminals: a cell holds its bitset, whose support is a look-up for each byte. */
    TABLES,
    /** Many terminals with few neighbours each, whose domains seldom repeat: a cell holds its bitset. */
    LISTS,
    /** Many terminals that form regions, whose domains repeat all over the map: a cell holds the id of its domain. */
    MEMORY;

    private static final int MOST_WORDS_IN_ALL = 1 << 25;
    /** Where a terminal fits beside more than one in so many, lists of neighbours are long, and domains repeat anyway. */
    private static final int SPARSE = 6;

    static Scheme suiting(Tileset tileset, Topology topology) {
        Adjacency adjacency = tileset.adjacency();
        if (adjacency.words() == 1) {
            return TABLES;
        }
        MetaTree tree = tileset.tree();
        boolean regions = tileset.metaTiles().stream().anyMatch(metaTile -> metaTile.patch() > 0);
        boolean sparse = adjacency.pairs(Side.RIGHT) * SPARSE <= (long) tree.terminalCount() * tree.terminalCount();
        return sparse && !regions && (long) adjacency.words() * topology.size() <= MOST_WORDS_IN_ALL ? LISTS : MEMORY;
    }

    Revision revision(Wave wave) {
        return switch (this) {
            case TABLES -> new TableRevision(wave);
            case LISTS -> new ListRevision(wave);
            case MEMORY -> new MemoryRevision(wave);
        };
    }
}
