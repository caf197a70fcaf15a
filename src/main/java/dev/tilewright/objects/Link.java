package dev.tilewright.objects;

import dev.tilewright.rules.Range;
import java.util.List;

/**
 * Ties the objects of one kind to those of another, as keys to chests.
 *
 * @param to the name of the other kind
 * @param distance in cells
 * @param walking the tiles or meta-tiles that the shortest way between the two leads over, both ends included; none for a
 *     straight line
 */
public record Link(String to, Range distance, List<String> walking) {
    public Link {
        walking = List.copyOf(walking);
    }
}
