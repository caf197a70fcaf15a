package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import java.util.List;

/** All of a document but its cells. */
public record Frame(Tileset tileset, Topology topology, Settings settings, List<Snapshot> snapshots) {
    public Frame {
        snapshots = List.copyOf(snapshots);
    }

    /** Whether cell numbers and states mean the same in both. */
    public boolean sharesGridWith(Frame other) {
        return tileset.equals(other.tileset) && topology.equals(other.topology);
    }
}
