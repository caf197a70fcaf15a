package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.Document;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.widgets.Value;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** What {@link Autosave} keeps a copy of. */
interface UnsavedWork {
    /** Completes "your unsaved changes to …" for work that has no file. */
    String untitled();

    Value<Boolean> modified();

    Optional<Path> file();

    void onEdit(Runnable listener);

    /** Hands the work over as it stands, on the Swing thread. The supplier may be slow, and is asked on another. */
    void take(Consumer<Supplier<Document>> receiver);

    /** Takes up a copy, as unsaved changes to {@code file}. */
    void recover(Path copy, Optional<Path> file, Runnable then);

    void warn(Notice notice);
}
