package dev.tilewright.workshop;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Weights;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Edits to a design's names and its tree. */
public final class TreeEdits {
    private TreeEdits() {}

    /** Adds an empty meta-tile. Under the root, it stays there only until it gets another parent. */
    public static Design addMetaTile(Design design, String name, String parent) {
        Design added = design.edited(parts -> {
            parts.claim(name);
            parts.metaTiles.add(MetaTile.named(name));
        });
        return parent.equals(MetaTree.ROOT) ? added : link(added, parent, name);
    }

    /** Renames a tile or meta-tile everywhere, and remembers the old name so that maps can follow. */
    public static Design rename(Design design, String from, String to) {
        if (from.equals(to)) {
            return design;
        }
        return design.edited(parts -> {
            requireBelowRoot(parts, from, "renamed");
            parts.claim(to);
            new Mentions(name -> Optional.of(name.equals(from) ? to : name)).rewrite(parts);
            parts.formerNames.put(from, to);
        });
    }

    /** Removes tiles and meta-tiles, and every mention of them. Children left without a parent go under the root. */
    public static Design remove(Design design, Collection<String> names) {
        Set<String> gone = Set.copyOf(names);
        return design.edited(parts -> {
            names.forEach(name -> requireBelowRoot(parts, name, "removed"));
            new Mentions(name -> Optional.of(name).filter(kept -> !gone.contains(kept))).rewrite(parts);
        });
    }

    private static void requireBelowRoot(Parts parts, String name, String verb) {
        parts.require(name);
        if (name.equals(MetaTree.ROOT)) {
            throw new BadInputException("the root cannot be " + verb + ".");
        }
    }

    /** Sets the colour: RGB, or {@link MetaTile#NO_COLOR} for the mean of its children. */
    public static Design color(Design design, String metaTile, int color) {
        int rgb = color == MetaTile.NO_COLOR ? color : color & 0xFFFFFF;
        return design.edited(parts -> parts.changeMetaTile(
                metaTile, old -> new MetaTile(old.name(), rgb, old.group(), old.patch(), old.hem(), old.children())));
    }

    /** See {@link MetaTile#patch}. */
    public static Design patch(Design design, String metaTile, int cells) {
        Weights.checkPatch(cells, "\"" + metaTile + "\"");
        return design.edited(parts -> parts.changeMetaTile(metaTile, old -> old.inPatchesOf(cells)));
    }

    /** See {@link MetaTile#group}. */
    public static Design group(Design design, String metaTile, boolean group) {
        return design.edited(parts -> parts.changeMetaTile(
                metaTile, old -> new MetaTile(old.name(), old.color(), group, old.patch(), old.hem(), old.children())));
    }

    /** Gives the child one more parent, at a {@link Design#COUNTED} weight. A cycle is refused with its path. */
    public static Design link(Design design, String parent, String child) {
        boolean stated = design.metaTile(parent).stream()
                .flatMap(meta -> meta.children().stream())
                .anyMatch(known -> known.name().equals(child));
        return stated ? design : weight(design, parent, child, Design.COUNTED);
    }

    /** States a weight, or {@link Design#COUNTED} to follow the examples again. Links the two if need be. */
    public static Design weight(Design design, String parent, String child, double weight) {
        MetaTile.Child link = new MetaTile.Child(
                child, weight == Design.COUNTED ? weight : Weights.check(weight, parent + "/" + child));
        return acyclic(design.edited(parts -> {
            parts.require(child);
            parts.changeMetaTile(parent, old -> {
                List<MetaTile.Child> children = new ArrayList<>(old.children());
                children.replaceAll(known -> known.name().equals(child) ? link : known);
                return children.contains(link) ? old.with(parent, children) : old.child(child, weight);
            });
        }));
    }

    /** Takes the child from this parent. Where it appears in the parent's examples it turns transient. */
    public static Design unlink(Design design, String parent, String child) {
        return design.edited(parts -> {
            parts.changeMetaTile(
                    parent,
                    old -> old.with(
                            parent,
                            old.children().stream()
                                    .filter(known -> !known.name().equals(child))
                                    .toList()));
            UnaryOperator<ExampleLayer> faded = layer -> layer.edited(marks ->
                    marks.replaceAll((spot, mark) -> mark.name().equals(child) ? new Mark(child, true) : mark));
            parts.changeLayers(parent, layers -> layers.replaceAll(faded));
        });
    }

    /** The design, once its hierarchy has been seen to stand. */
    static Design acyclic(Design design) {
        design.hierarchy();
        return design;
    }
}
