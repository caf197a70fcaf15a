package dev.tilewright.formats.io;

import dev.tilewright.core.BadInputException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Where the files that another file refers to are found: on disk, among the bundled resources or in an archive. */
@FunctionalInterface
public interface Folder {
    /** The file's bytes. If it is missing or unreadable, the {@code BadInputException} does not name it. */
    byte[] read(String name);

    /** Where the referring file lies on disk. */
    default Anchor anchor() {
        return Anchor.NONE;
    }

    /** The folder that holds this file. As on Windows, names may use backslashes and differ in letter case. */
    static Folder beside(Path file) {
        return new Folder() {
            @Override
            public byte[] read(String name) {
                return Disk.read(locate(file, name));
            }

            @Override
            public Anchor anchor() {
                return Anchor.at(file);
            }
        };
    }

    /** The absolute path that a file means by a name, read as {@link #beside} does. */
    static Path locate(Path file, String name) {
        Path relative = Disk.path(name.replace('\\', '/'));
        Path found = inAnyCase(file.toAbsolutePath().resolveSibling(relative).normalize());
        if (Disk.isDevice(found)) {
            // Reading it could wait for ever.
            throw new BadInputException(Names.quote(name) + " is a device or a pipe, not a file.");
        }
        return found;
    }

    /** The name by which a file refers to another: relative, unless they are on different drives. */
    static String reference(Path from, Path to) {
        Path folder = from.toAbsolutePath().normalize().resolveSibling("");
        Path target = to.toAbsolutePath().normalize();
        boolean oneDrive = Objects.equals(folder.getRoot(), target.getRoot());
        return (oneDrive ? folder.relativize(target) : target).toString().replace(File.separatorChar, '/');
    }

    /** Goes down from the root, so that the work ends at the first missing folder, however many names follow. */
    private static Path inAnyCase(Path file) {
        Path found = file.getRoot();
        if (found == null || Files.exists(file)) {
            return file;
        }
        for (Path name : file) {
            Optional<Path> next = entry(found, name);
            if (next.isEmpty()) {
                return file;
            }
            found = next.get();
        }
        return found;
    }

    /** The entry of this name, or else the only one that differs from it in letter case or spacing. */
    private static Optional<Path> entry(Path folder, Path name) {
        if (Files.exists(folder.resolve(name))) {
            return Optional.of(folder.resolve(name));
        }
        String wanted = Names.fold(name.toString());
        try (Stream<Path> entries = Files.list(folder)) {
            List<Path> alike = entries.filter(entry ->
                            Names.fold(String.valueOf(entry.getFileName())).equals(wanted))
                    .toList();
            return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
