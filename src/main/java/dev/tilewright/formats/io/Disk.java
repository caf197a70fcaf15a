package dev.tilewright.formats.io;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Reads users' files, and puts what goes wrong with them into words. */
public final class Disk {
    private static final int MOST_MEGABYTES = 512;
    /** The bytes, the characters decoded from them, and the string made of those. */
    private static final int COPIES_IN_MEMORY = 4;

    private Disk() {}

    /** The path that a user typed. */
    public static Path path(String typed) {
        try {
            return Path.of(typed);
        } catch (InvalidPathException e) {
            throw new BadInputException(Names.quote(typed) + " is not a usable file name: " + e.getReason() + ".", e);
        }
    }

    /** In lower case and without the dot; empty if there is none. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.substring(Math.min(name.length(), stem(file).length() + 1)).toLowerCase(Locale.ROOT);
    }

    /** The file's name without its extension. */
    public static String stem(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
    }

    /** Runs a reader, and leads any complaint of its with the file's name. */
    public static <T> T naming(Object file, Supplier<T> reader) {
        try {
            return reader.get();
        } catch (BadInputException e) {
            throw e.in(file);
        } catch (OutOfMemoryError e) {
            // Readers weigh what they can foresee, but not the sum of all the files that one file refers to.
            throw Limits.outOfHeap("reading it", e).in(file);
        }
    }

    /** What a folder holds, by name, without hidden files and what macOS adds to archives. */
    public static List<Path> contents(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            Function<Path, String> name = entry -> String.valueOf(entry.getFileName());
            return entries.filter(entry -> !name.apply(entry).startsWith(".")
                            && !name.apply(entry).equalsIgnoreCase("__macosx"))
                    .sorted(Comparator.comparing(name))
                    .toList();
        } catch (IOException e) {
            throw failure("read", e).in(folder);
        }
    }

    /** The whole file. A complaint does not name it; see {@link #naming}. */
    public static byte[] read(Path file) {
        try {
            refuseFolder(file);
            if (isDevice(file)) {
                return readStream(file);
            }
            requireRoom(Files.size(file));
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw failure("read", e);
        }
    }

    /** A pipe or a device tells no size beforehand, and may never end. */
    private static byte[] readStream(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            ByteArrayOutputStream all = new ByteArrayOutputStream();
            for (byte[] more = in.readNBytes(1 << 20); more.length > 0; more = in.readNBytes(1 << 20)) {
                requireRoom((long) all.size() + more.length);
                all.writeBytes(more);
            }
            return all.toByteArray();
        }
    }

    private static void requireRoom(long size) {
        if (size >> 20 >= MOST_MEGABYTES) {
            throw new BadInputException("the file is past the limit of " + MOST_MEGABYTES + " MB.");
        }
        Limits.requireHeap("reading it", size * COPIES_IN_MEMORY);
    }

    /** Whether it is there, but neither a file nor a folder. */
    static boolean isDevice(Path file) {
        return Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file);
    }

    public static void makeFolder(Path folder) {
        try {
            Files.createDirectories(folder);
        } catch (IOException e) {
            throw failure("written", e).in(folder);
        }
    }

    public static void refuseFolder(Path file) {
        if (Files.isDirectory(file)) {
            throw new BadInputException("this is a folder, not a file.");
        }
    }

    /** Says why a file cannot be "read" or "written". */
    public static BadInputException failure(String participle, IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return new BadInputException("there is no such file.", cause);
        }
        String reason = cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
        if (reason == null) {
            reason = cause instanceof AccessDeniedException ? "permission denied" : "the system gave no reason";
        }
        return new BadInputException("the file cannot be " + participle + " (" + reason + ").", cause);
    }
}
