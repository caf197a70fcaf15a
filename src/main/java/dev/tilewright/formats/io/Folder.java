package dev.tilewright.formats.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where the files that another file refers to are found: on disk, among the bundled resources or in an archive. */
@FunctionalInterface
public interface Folder {
    /** The file's bytes. If it is missing or unreadable, the {@code BadInputException} does not name it. */
    byte[] read(String name);

    /** The folder that holds this file. As on Windows, names may use backslashes and differ in letter case. */
    static Folder beside(Path file) {
        return name -> {
            Path relative = Disk.path(name.replace('\\', '/'));
            Path found = file.toAbsolutePath().resolveSibling(relative);
            return Disk.read(inAnyCase(found));
        };
    }

    private static Path inAnyCase(Path file) {
        if (Files.exists(file) || file.getParent() == null) {
            return file;
        }
        String wanted = Names.fold(String.valueOf(file.getFileName()));
        try (Stream<Path> siblings = Files.list(inAnyCase(file.getParent()))) {
            List<Path> alike = siblings.filter(sibling ->
                            Names.fold(String.valueOf(sibling.getFileName())).equals(wanted))
                    .toList();
            return alike.size() == 1 ? alike.get(0) : file;
        } catch (IOException e) {
            return file;
        }
    }
}
