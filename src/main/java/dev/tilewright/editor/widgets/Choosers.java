package dev.tilewright.editor.widgets;

import java.nio.file.Path;
import java.util.Optional;

/** Asks the designer for a file. The answer is empty if they cancel. */
public interface Choosers {
    Optional<Path> open(String title, String kind, String... extensions);

    Optional<Path> folder(String title);

    Optional<Path> save(String title, String kind, String stem, String extension);
}
