package dev.tilewright.core.tiles;

import java.util.ArrayList;
import java.util.List;

/**
 * A tile that stands for an idea, such as "forest", and is filled in with one of its children.
 *
 * @param color RGB in which unfinished cells and sketches show it, or {@link #NO_COLOR} for the mean of its children
 * @param group true for a mere bundle, such as a tile's rotations: it is picked by the weight of those of its terminals
 *     that still fit, and resolved in the same step
 * @param patch how many cells across its children's patches are, or 0 if each cell chooses by itself
 * @param hem true if, in a parent with patches, it lies along the outline of the child listed before it, as a beach does
 *     along a lake, instead of forming patches of its own
 */
public record MetaTile(String name, int color, boolean group, int patch, boolean hem, List<Child> children) {
    public static final int NO_COLOR = -1;

    /** An edge of the meta-tree. Weight 0 means "only when painted or forced". */
    public record Child(String name, double weight) {}

    public MetaTile {
        children = List.copyOf(children);
    }

    /** A meta-tile that is no hem. */
    public MetaTile(String name, int color, boolean group, int patch, List<Child> children) {
        this(name, color, group, patch, false, children);
    }

    public static MetaTile named(String name) {
        return new MetaTile(name, NO_COLOR, false, 0, List.of());
    }

    public MetaTile colored(int rgb) {
        return new MetaTile(name, rgb & 0xFFFFFF, group, patch, hem, children);
    }

    public MetaTile asGroup() {
        return new MetaTile(name, color, true, patch, hem, children);
    }

    public MetaTile inPatchesOf(int cells) {
        return new MetaTile(name, color, group, cells, hem, children);
    }

    public MetaTile asHem() {
        return new MetaTile(name, color, group, patch, true, children);
    }

    /** The same kind of meta-tile under another name, or with other children. */
    public MetaTile with(String otherName, List<Child> otherChildren) {
        return new MetaTile(otherName, color, group, patch, hem, otherChildren);
    }

    public MetaTile child(String child, double weight) {
        List<Child> more = new ArrayList<>(children);
        more.add(new Child(child, weight));
        return new MetaTile(name, color, group, patch, hem, more);
    }
}
