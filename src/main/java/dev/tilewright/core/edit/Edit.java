package dev.tilewright.core.edit;

/** Something that the designer does to the document. {@link Session#apply} runs it and makes it undoable. */
@FunctionalInterface
public interface Edit {
    /** Changes the draft and leaves its wave at rest. */
    Report applyTo(Draft draft);
}
