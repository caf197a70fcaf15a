package dev.tilewright.editor.shell;

import dev.tilewright.core.edit.Document;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Value;
import java.awt.Component;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The open map, as something to be recovered. */
record MapWork(Component window, Workbench bench, OpenFile open, Runnable recovered) implements UnsavedWork {
    @Override
    public String untitled() {
        return "an untitled map";
    }

    @Override
    public Value<Boolean> modified() {
        return open.modified;
    }

    @Override
    public Optional<Path> file() {
        return open.path.get();
    }

    @Override
    public void onEdit(Runnable listener) {
        bench.map.onChange(change -> {
            if (change.altersDocument()) {
                listener.run();
            }
        });
    }

    @Override
    public void take(Consumer<Supplier<Document>> receiver) {
        bench.worker.ask(session -> session.draft().document(), document -> receiver.accept(() -> document));
    }

    @Override
    public void recover(Path copy, Optional<Path> file, Runnable then) {
        Background.run(
                window,
                "Recovering",
                progress -> Opening.saved(copy, file),
                opening -> open.adopt(opening, true, () -> {
                    then.run();
                    recovered.run();
                }));
    }

    @Override
    public void warn(Notice notice) {
        bench.notice.set(notice);
    }
}
