package dev.tilewright.core.rule;

import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of one tileset's terminals, such as all that lie under "water". Immutable. */
public final class Kind {
    private final Tileset tileset;
    private final BitSet terminals;
    private final BitSet usual;
    private final long[] words;
    private @Nullable Kind others;
    private @Nullable BitSet sources;

    private Kind(Tileset tileset, BitSet terminals) {
        this(tileset, terminals, terminals);
    }

    private Kind(Tileset tileset, BitSet terminals, BitSet usual) {
        this.usual = usual;
        this.tileset = tileset;
        this.terminals = terminals;
        this.words = Arrays.copyOf(terminals.toLongArray(), tileset.adjacency().words());
    }

    /** The terminals under any of the names. */
    public static Kind named(Tileset tileset, List<String> names) {
        MetaTree tree = tileset.tree();
        BitSet usual = new BitSet();
        names.forEach(name -> usual.or(tree.usualTerminals(tree.find(tree.known(name)))));
        return new Kind(tileset, tree.terminals(names, "a map-wide rule"), usual);
    }

    public static Kind of(Tileset tileset, BitSet terminals) {
        return new Kind(tileset, (BitSet) terminals.clone());
    }

    /** False for a meta-tile, as an unfinished cell is of no kind yet. */
    public boolean has(int node) {
        return terminals.get(node);
    }

    public BitSet terminals() {
        return (BitSet) terminals.clone();
    }

    /** Those that its names give of their own accord: water without the bridges. */
    public BitSet usual() {
        return (BitSet) usual.clone();
    }

    /** Sixty-four of the terminals. */
    public long word(int word) {
        return words[word];
    }

    public Kind others() {
        Kind rest = others;
        if (rest == null) {
            BitSet flipped = terminals();
            flipped.flip(0, tileset.tree().terminalCount());
            rest = new Kind(tileset, flipped);
            rest.others = this;
            others = rest;
        }
        return rest;
    }

    public Kind and(Kind other) {
        BitSet both = terminals();
        both.and(other.terminals);
        BitSet usualOnes = usual();
        usualOnes.and(other.usual);
        return new Kind(tileset, both, usualOnes);
    }

    public Kind or(Kind other) {
        BitSet either = terminals();
        either.or(other.terminals);
        BitSet usualOnes = usual();
        usualOnes.or(other.usual);
        return new Kind(tileset, either, usualOnes);
    }

    /** Whether any of the terminals lies under the node. */
    public boolean canComeFrom(int node) {
        BitSet above = sources;
        if (above == null) {
            above = terminals();
            MetaTree tree = tileset.tree();
            for (int parent : tree.bottomUp()) {
                above.set(
                        parent,
                        above.get(parent) || tree.edges(parent).map(tree::child).anyMatch(above::get));
            }
            sources = above;
        }
        return above.get(node);
    }

    public void addTo(BitSet set) {
        set.or(terminals);
    }
}
