package dev.tilewright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.nio.charset.Charset;
import java.util.Objects;

/** Whether a person is watching, as opposed to a pipe or a file. */
final class Tty {
    private Tty() {}

    @SuppressWarnings("SystemConsoleNull") // Null is how JDK 17 says that there is no terminal.
    static boolean isAttached() {
        Console console = System.console();
        try {
            // From JDK 22 on there may be a console without a terminal, and a new method tells.
            return console != null
                    && (boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException e) {
            return true;
        }
    }

    /** The terminal's own encoding; for pipes and files UTF-8, whatever the locale. */
    static Charset charset() {
        return isAttached() ? Objects.requireNonNull(System.console()).charset() : UTF_8;
    }
}
