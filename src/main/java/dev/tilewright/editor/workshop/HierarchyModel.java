package dev.tilewright.editor.workshop;

import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.event.TreeModelListener;
import javax.swing.tree.TreeModel;
import javax.swing.tree.TreePath;

/** A hierarchy as Swing's tree sees it: a node stands once under each of its parents, meta-tiles first. It never changes. */
final class HierarchyModel implements TreeModel {
    /** A node under one parent, which is "" for the root. */
    record Link(String parent, String name) {
        static final Link ROOT = new Link("", MetaTree.ROOT);

        @Override
        public String toString() {
            return name;
        }
    }

    private final Catalogue catalogue;
    private final Map<String, List<MetaTile.Child>> children = new HashMap<>();

    /** By parent, the order in which an earlier tree showed its children. */
    private final Map<String, List<String>> places = new HashMap<>();

    HierarchyModel(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    /** The tree of a changed design. Rows keep their places, though stating a weight can reorder the children. */
    HierarchyModel changedTo(Catalogue other) {
        HierarchyModel next = new HierarchyModel(other);
        children.forEach((parent, shown) -> next.places.put(
                parent,
                shown.stream()
                        .flatMap(child -> other.follow(child.name()).stream())
                        .toList()));
        return next;
    }

    boolean shows(Catalogue other) {
        return catalogue.equals(other);
    }

    static Link end(TreePath path) {
        return (Link) path.getLastPathComponent();
    }

    private List<MetaTile.Child> childrenOf(String name) {
        return children.computeIfAbsent(name, parent -> {
            Map<String, MetaTile.Child> byName = new LinkedHashMap<>();
            catalogue.hierarchy.children(parent).forEach(child -> byName.put(child.name(), child));
            return Stream.concat(places.getOrDefault(parent, List.of()).stream(), byName.keySet().stream())
                    .distinct()
                    .flatMap(child -> Stream.ofNullable(byName.get(child)))
                    .sorted(Comparator.comparing(child -> catalogue.isTileOrGroup(child.name())))
                    .toList();
        });
    }

    double weight(Link link) {
        return childrenOf(link.parent()).stream()
                .filter(child -> child.name().equals(link.name()))
                .mapToDouble(MetaTile.Child::weight)
                .sum();
    }

    double share(Link link) {
        double all = childrenOf(link.parent()).stream()
                .mapToDouble(MetaTile.Child::weight)
                .sum();
        return all == 0 ? 0 : weight(link) / all;
    }

    /** The way down to a name through its first parents. */
    TreePath pathTo(String name) {
        return catalogue.hierarchy.parents(name).stream()
                .findFirst()
                .map(parent -> pathTo(parent).pathByAddingChild(new Link(parent, name)))
                .orElseGet(() -> new TreePath(Link.ROOT));
    }

    /** A path of an earlier tree in this one, with renames followed; empty if a link of it is gone. */
    Optional<TreePath> follow(TreePath old) {
        TreePath above = old.getParentPath();
        if (above == null) {
            return Optional.of(old);
        }
        return follow(above)
                .flatMap(path -> catalogue
                        .follow(end(old).name())
                        .map(name -> new Link(end(path).name(), name))
                        .filter(link -> getIndexOfChild(end(path), link) >= 0)
                        .map(path::pathByAddingChild));
    }

    @Override
    public Object getRoot() {
        return Link.ROOT;
    }

    @Override
    public Object getChild(Object parent, int index) {
        return new Link(
                parent.toString(), childrenOf(parent.toString()).get(index).name());
    }

    @Override
    public int getChildCount(Object parent) {
        return childrenOf(parent.toString()).size();
    }

    @Override
    public boolean isLeaf(Object node) {
        return getChildCount(node) == 0;
    }

    @Override
    public int getIndexOfChild(Object parent, Object child) {
        return childrenOf(parent.toString()).stream()
                .map(MetaTile.Child::name)
                .toList()
                .indexOf(child.toString());
    }

    @Override
    public void valueForPathChanged(TreePath path, Object value) {}

    @Override
    public void addTreeModelListener(TreeModelListener listener) {}

    @Override
    public void removeTreeModelListener(TreeModelListener listener) {}
}
