package dev.tilewright.editor.shell;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Document;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.map.MapFile;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;

/**
 * Where one running editor keeps a copy of its unsaved work. It holds a lock that the system drops when the process dies,
 * which is how the next start tells an abandoned copy from one that is in use.
 */
final class RecoveryFile implements AutoCloseable {
    private static final String LOCK = ".lock";

    private final Path folder;
    private final FileChannel lock;

    private RecoveryFile(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    static RecoveryFile create(Path root) {
        Path folder = root.resolve(UUID.randomUUID().toString());
        Disk.makeFolder(folder);
        return claim(folder).orElseThrow(() -> new BadInputException(folder + " cannot be locked."));
    }

    /** The newest work that an editor left behind, now claimed. Folders left with nothing in them are removed. */
    static Optional<RecoveryFile> findAbandoned(Path root) {
        File[] folders = Objects.requireNonNullElse(root.toFile().listFiles(File::isDirectory), new File[0]);
        Arrays.sort(folders, Comparator.comparingLong(File::lastModified).reversed());
        for (File folder : folders) {
            Optional<RecoveryFile> claimed = claim(folder.toPath());
            if (claimed.isPresent() && Files.exists(claimed.get().map())) {
                return claimed;
            }
            claimed.ifPresent(RecoveryFile::discard);
        }
        return Optional.empty();
    }

    private static Optional<RecoveryFile> claim(Path folder) {
        try {
            FileChannel channel =
                    FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (channel.tryLock() != null) {
                return Optional.of(new RecoveryFile(folder, channel));
            }
            channel.close();
            return Optional.empty();
        } catch (IOException | OverlappingFileLockException e) {
            return Optional.empty();
        }
    }

    Path map() {
        return folder.resolve("work." + MapFile.EXTENSION);
    }

    private Path originFile() {
        return folder.resolve("origin.txt");
    }

    /** The file that the work belongs to, if it had one. */
    Optional<Path> origin() {
        try {
            return Optional.of(Files.readString(originFile()))
                    .filter(name -> !name.isEmpty())
                    .map(Path::of);
        } catch (IOException | InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** The earlier copy stays whole until this one is. */
    void write(Document document, Optional<Path> origin) {
        byte[] name =
                origin.map(file -> file.toAbsolutePath().toString()).orElse("").getBytes(StandardCharsets.UTF_8);
        try (Staging staging = new Staging()) {
            staging.write(originFile(), out -> out.write(name));
            staging.write(map(), MapFile.content(document, progress -> {}));
            staging.commit();
        }
    }

    /** Removes the copy and its folder. What cannot be removed now is at worst offered once more. */
    void discard() {
        close();
        Arrays.stream(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]))
                .forEach(File::delete);
        folder.toFile().delete();
    }

    /** Lets go of the copy and leaves it in place. */
    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
