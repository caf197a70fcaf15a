package dev.tilewright.editor.tools;

import dev.tilewright.core.grid.Topology;

/** Where the pointer is, in cells and possibly off the map, and which keys are held. "Menu" is Ctrl or Command. */
public record Pointer(int x, int y, int floor, boolean shift, boolean menu, boolean alt) {
    public Pointer(int x, int y) {
        this(x, y, 0, false, false, false);
    }

    public Pointer at(int newX, int newY) {
        return new Pointer(newX, newY, floor, shift, menu, alt);
    }

    public Pointer on(int newFloor) {
        return new Pointer(x, y, newFloor, shift, menu, alt);
    }

    /** The cell under it, or {@link Topology#NONE}. */
    public int cell(Topology topology) {
        return topology.find(x, y, floor);
    }
}
