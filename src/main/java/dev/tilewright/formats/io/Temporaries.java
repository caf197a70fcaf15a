package dev.tilewright.formats.io;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names the files that {@link Staging} writes first, and removes those that a killed process left behind. */
final class Temporaries {
    /** The target's tag, then a random number. */
    private static final Pattern NAME = Pattern.compile("\\.tilewright-([0-9a-f]+)-[0-9a-f]+\\.tmp");
    /** A younger draft of the same file may be another program's save, still under way. */
    private static final Duration SAME_TARGET = Duration.ofSeconds(5);
    /** A long batch holds all its files back until the last is made. */
    private static final Duration OTHER_TARGET = Duration.ofDays(1);

    private Temporaries() {}

    static Path beside(Path target) {
        return target.resolveSibling(
                ".tilewright-" + tag(target) + "-" + Long.toHexString(new Random().nextLong()) + ".tmp");
    }

    /** A hash, since the name itself may be as long as a name can be. */
    private static String tag(Path target) {
        return Integer.toHexString(String.valueOf(target.getFileName()).hashCode());
    }

    /** Tidies the folders of files that were just saved. What cannot be listed or deleted stays, and is no error. */
    static void sweep(List<Path> saved) {
        saved.stream()
                .collect(groupingBy(
                        file -> Objects.requireNonNull(file.toAbsolutePath().getParent()),
                        mapping(Temporaries::tag, toSet())))
                .forEach((folder, tags) -> sweep(folder.toFile(), tags));
    }

    private static void sweep(File folder, Set<String> savedTags) {
        for (String name : Objects.requireNonNullElse(folder.list(), new String[0])) {
            Matcher parts = NAME.matcher(name);
            if (parts.matches()) {
                File file = new File(folder, name);
                Duration grace = savedTags.contains(parts.group(1)) ? SAME_TARGET : OTHER_TARGET;
                if (System.currentTimeMillis() - file.lastModified() > grace.toMillis()) {
                    file.delete();
                }
            }
        }
    }
}
