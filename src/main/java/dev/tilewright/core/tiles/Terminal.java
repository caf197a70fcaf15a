package dev.tilewright.core.tiles;

import dev.tilewright.core.Chance;
import java.util.List;

/**
 * A tile that can stand in a finished map.
 *
 * @param pieces the layers' tiles that its picture shows, bottom first; none if it is a picture and no more
 */
public record Terminal(String name, List<Look> looks, List<Piece> pieces) {
    private static final long LOOK_SEED = 0x100C;

    public Terminal {
        looks = List.copyOf(looks);
        pieces = List.copyOf(pieces);
    }

    public Terminal(String name, List<Look> looks) {
        this(name, looks, List.of());
    }

    public Terminal(String name, Picture picture) {
        this(name, List.of(new Look(picture, 1)));
    }

    /** The voxels shown in a column of the map. Only a tileset that {@link Tileset#hasVoxels has voxels} has them. */
    public Voxels modelAt(int x, int y) {
        return looks.get(lookAt(x, y)).picture().model().orElseThrow();
    }

    /** The index of the look shown at a place. It depends on nothing else, so edits never reshuffle the flowers. */
    public int lookAt(int x, int y) {
        if (looks.size() == 1) {
            return 0;
        }
        double left = 0;
        for (Look look : looks) {
            left += look.weight();
        }
        left *= Chance.unit(LOOK_SEED, x, y);
        int index = 0;
        while (index < looks.size() - 1 && left >= looks.get(index).weight()) {
            left -= looks.get(index++).weight();
        }
        return index;
    }
}
