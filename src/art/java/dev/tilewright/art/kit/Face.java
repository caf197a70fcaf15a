package dev.tilewright.art.kit;

import java.util.HashSet;
import java.util.Set;

/**
 * What a tile shows its neighbour on one side. Two faces may meet if their seams are equal and each has all the tags
 * that the other needs and none that it shuns.
 */
public record Face(String seam, Set<String> tags, Set<String> shuns, Set<String> needs) {
    /** A side that is of one material from end to end. */
    public static Face of(String material) {
        return of(material, material, material);
    }

    /** A side by the materials at its {@link Side#start}, in its middle and at its {@link Side#end}. */
    public static Face of(String start, String middle, String end) {
        return new Face(String.join("|", start, middle, end), Set.of(), Set.of(), Set.of());
    }

    public Face tagged(String tag) {
        return new Face(seam, plus(tags, tag), shuns, needs);
    }

    public Face shunning(String tag) {
        return new Face(seam, tags, plus(shuns, tag), needs);
    }

    public Face needing(String tag) {
        return new Face(seam, tags, shuns, plus(needs, tag));
    }

    /** A face that never meets another one kept apart by the same tag. */
    public Face apart(String tag) {
        return tagged(tag).shunning(tag);
    }

    boolean meets(Face other) {
        return seam.equals(other.seam) && accepts(other) && other.accepts(this);
    }

    private boolean accepts(Face other) {
        return other.tags.containsAll(needs) && shuns.stream().noneMatch(other.tags::contains);
    }

    private static Set<String> plus(Set<String> set, String item) {
        Set<String> more = new HashSet<>(set);
        more.add(item);
        return Set.copyOf(more);
    }
}
