package dev.tilewright.editor.shell;

import dev.tilewright.editor.widgets.Value;
import java.awt.AWTError;
import java.awt.EventQueue;
import java.awt.GraphicsEnvironment;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Starts the editor. */
public final class Editor {
    /** What the editor opens when it is given nothing. */
    public static final String FIRST_TILESET = "overworld";

    /** The system property that moves the folder in which the editor keeps its own files. */
    static final String HOME_PROPERTY = "tilewright.home";

    private Editor() {}

    /** False also where a display is named but cannot be reached. */
    public static boolean hasDisplay() {
        try {
            return !GraphicsEnvironment.isHeadless()
                    && GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices().length > 0;
        } catch (AWTError | LinkageError e) {
            return false;
        }
    }

    /**
     * Opens the window on a map, a tileset's file or a bundled tileset, and returns when it has closed.
     *
     * @throws BadInputException if the source cannot be opened
     */
    public static void launch(Optional<String> source) {
        Path home = Path.of(System.getProperty(HOME_PROPERTY, System.getProperty("user.home") + "/.tilewright"));
        CompletableFuture<Void> closed = new CompletableFuture<>();
        MainWindow window = open(home, source);
        EventQueue.invokeLater(() -> window.frame.addWindowListener(new WindowAdapter() {
            @Override
            public void windowClosed(WindowEvent event) {
                closed.complete(null);
            }
        }));
        closed.join();
    }

    /** Swing starts up on its thread while the map is made on this one. */
    static MainWindow open(Path home, Optional<String> source) {
        Prefs prefs = new Prefs(home);
        Value<Boolean> dark = prefs.flag("dark", true);
        EventQueue.invokeLater(() -> Theme.install(dark));
        Opening opening = Opening.of(source.orElse(FIRST_TILESET));
        return CompletableFuture.supplyAsync(
                        () -> {
                            MainWindow window = new MainWindow(opening, home, prefs, dark);
                            window.show();
                            return window;
                        },
                        EventQueue::invokeLater)
                .join();
    }
}
