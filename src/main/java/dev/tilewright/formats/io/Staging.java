package dev.tilewright.formats.io;

import dev.tilewright.core.BadInputException;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Deque;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedDeque;

/**
 * Files written beside their targets under temporary names, and moved into place together by {@link #commit}. Closing
 * without that leaves the disk as it was. Several threads may write at once.
 */
public final class Staging implements AutoCloseable {
    /** Writes a file's bytes, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;

        default byte[] bytes() {
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            try {
                writeTo(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return out.toByteArray();
        }
    }

    private record Staged(Path temporary, Path target) {}

    private final Deque<Staged> staged = new ConcurrentLinkedDeque<>();

    /** Refuses a path that plainly cannot be written, so that a caller can find out before a long job. */
    public static void requireWritable(Path target) {
        Path folder = target.toAbsolutePath().getParent();
        if (folder == null || (Files.exists(target) && !Files.isRegularFile(target))) {
            throw new BadInputException("this is a folder or a device. Name a file.").in(target);
        }
        if (!Files.isDirectory(folder)) {
            throw new BadInputException("there is no folder " + folder + ". Create it first.").in(target);
        }
        if (!Files.isWritable(folder) || (Files.exists(target) && !Files.isWritable(target))) {
            throw new BadInputException("the file or its folder is read-only.").in(target);
        }
    }

    public void write(Path target, Content content) {
        requireWritable(target);
        try {
            // Through a link, it is the linked file that is replaced.
            Path real = Files.exists(target) ? target.toRealPath() : target;
            Path temporary = Temporaries.beside(real);
            try (FileChannel file =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                staged.add(new Staged(temporary, real));
                // Also covers Ctrl+C, which skips close().
                temporary.toFile().deleteOnExit();
                copyPermissions(real, temporary);
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(file), 1 << 16);
                content.writeTo(out);
                out.flush();
                file.force(false);
            }
        } catch (IOException e) {
            throw Disk.failure("written", e).in(target);
        } catch (UncheckedIOException e) {
            throw Disk.failure("written", Objects.requireNonNull(e.getCause())).in(target);
        } catch (BadInputException e) {
            throw e.in(target);
        }
    }

    private static void copyPermissions(Path from, Path to) throws IOException {
        PosixFileAttributeView old = Files.getFileAttributeView(from, PosixFileAttributeView.class);
        if (old != null && Files.exists(from)) {
            Set<PosixFilePermission> permissions = old.readAttributes().permissions();
            // Some file systems, such as a memory stick's, have one fixed set and refuse any change.
            if (!permissions.equals(Files.getPosixFilePermissions(to))) {
                Files.setPosixFilePermissions(to, permissions);
            }
        }
    }

    public void commit() {
        for (Staged file : staged) {
            try {
                Files.move(file.temporary(), file.target(), StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                throw Disk.failure("written", e).in(file.target());
            }
        }
        Temporaries.sweep(staged.stream().map(Staged::target).toList());
        staged.clear();
    }

    @Override
    public void close() {
        // A file that resists is tried again at exit; a complaint here would hide the real failure.
        staged.forEach(file -> file.temporary().toFile().delete());
    }

    /** Writes one file, whole or not at all. */
    public static void replace(Path target, Content content) {
        try (Staging staging = new Staging()) {
            staging.write(target, content);
            staging.commit();
        }
    }
}
