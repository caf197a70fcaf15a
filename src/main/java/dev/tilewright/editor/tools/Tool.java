package dev.tilewright.editor.tools;

/** Turns the pointer's movements into cells. */
public interface Tool {
    /** The pointer moved with no button down. This changes neither the map nor the history. */
    void hover(Pointer pointer);

    void press(Pointer pointer);

    default void drag(Pointer pointer) {}

    default void release(Pointer pointer) {}

    /** The pointer left, Esc was pressed or another tool was chosen: drop whatever is not yet applied. */
    void cancel();
}
