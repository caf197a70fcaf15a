package dev.tilewright.art.arena;

import dev.tilewright.art.kit.Face;
import dev.tilewright.art.kit.Side;
import java.util.List;
import java.util.Optional;

/**
 * A module of the greybox: a flat top at some level, or stairs that lead from that level to the next.
 *
 * @param rise the side on which stairs are highest
 */
record Form(String name, int level, Optional<Side> rise) {
    static final Form FLOOR = new Form("floor", 0, Optional.empty());
    static final Form SPAWN = new Form("spawn", 0, Optional.empty());
    static final Form LOW_BLOCK = new Form("low block", 1, Optional.empty());
    static final Form HIGH_BLOCK = new Form("high block", 2, Optional.empty());
    static final Form BORDER = new Form("border", 3, Optional.empty());

    /** The plain form of each level. */
    static final List<Form> LEVELS = List.of(FLOOR, LOW_BLOCK, HIGH_BLOCK, BORDER);

    static Form stairs(String name, int level, Side rise) {
        return new Form(name + " " + rise.label(), level, Optional.of(rise));
    }

    /** The flanks of stairs count as their foot. */
    int levelAt(Side side) {
        return rise.equals(Optional.of(side)) ? level + 1 : level;
    }

    /** Whether the side is the head or foot of stairs. */
    boolean leadsOn(Side side) {
        return rise.filter(head -> head.isHorizontal() == side.isHorizontal()).isPresent();
    }

    /** Anything may touch, but stairs need the plain form of the right level at each end. */
    Face face(Side side) {
        Face face = Face.of("ground").tagged(name);
        return leadsOn(side) ? face.needing(LEVELS.get(levelAt(side)).name()) : face;
    }
}
