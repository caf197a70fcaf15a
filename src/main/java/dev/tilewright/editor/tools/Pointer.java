package dev.tilewright.editor.tools;

/** Where the pointer is, in cells and possibly off the map, and which keys are held. "Menu" is Ctrl or Command. */
public record Pointer(int x, int y, boolean shift, boolean menu, boolean alt) {
    public Pointer(int x, int y) {
        this(x, y, false, false, false);
    }

    public Pointer at(int newX, int newY) {
        return new Pointer(newX, newY, shift, menu, alt);
    }
}
