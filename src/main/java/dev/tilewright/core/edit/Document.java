package dev.tilewright.core.edit;

import java.util.List;

/** All that is saved in a map file. */
public record Document(TileMap map, List<Snapshot> snapshots) {
    public Document {
        map = Layered.groundOf(map);
        snapshots = List.copyOf(snapshots);
    }

    public Document(TileMap map) {
        this(map, List.of());
    }
}
