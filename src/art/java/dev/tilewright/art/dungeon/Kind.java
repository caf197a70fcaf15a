package dev.tilewright.art.dungeon;

import dev.tilewright.art.kit.Face;
import java.util.EnumSet;
import java.util.List;

/** What a tile presents on a side where its own area ends. Two such sides meet only if each accepts the other. */
enum Kind {
    MASONRY,
    CLIFF,
    /** The edge of a room's floor. */
    ROOM,
    /** The open side of a corridor. */
    PASSAGE,
    /** The side of a corridor or door that is not to be passed. */
    FLANK,
    DOORWAY,
    CAVE,
    SHORE;

    Face meeting(Kind... accepted) {
        Face face = Face.of("border").tagged(name());
        for (Kind other : EnumSet.complementOf(EnumSet.copyOf(List.of(accepted)))) {
            face = face.shunning(other.name());
        }
        return face;
    }
}
