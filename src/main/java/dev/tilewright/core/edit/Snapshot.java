package dev.tilewright.core.edit;

/** A state of the map that the designer has put by. */
public record Snapshot(String name, TileMap map) {
    public Snapshot {
        map = Layered.groundOf(map);
    }
}
