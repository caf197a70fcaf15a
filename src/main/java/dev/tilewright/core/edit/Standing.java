package dev.tilewright.core.edit;

/**
 * Where a session stands in its history.
 *
 * @param undo the name of the step that undo would take back, or empty
 * @param redo likewise for redo
 * @param revision the same again whenever undo or redo returns to this point
 */
public record Standing(String undo, String redo, long revision) {}
