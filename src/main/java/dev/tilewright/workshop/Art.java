package dev.tilewright.workshop;

import dev.tilewright.core.tiles.Picture;
import java.util.Optional;

/** One of a tile's pictures, with its weight among them and, if known, where it came from. */
public record Art(Picture picture, double weight, Optional<Origin> origin) {
    public Art(Picture picture) {
        this(picture, 1, Optional.empty());
    }

    public Art(Picture picture, Origin origin) {
        this(picture, 1, Optional.of(origin));
    }
}
