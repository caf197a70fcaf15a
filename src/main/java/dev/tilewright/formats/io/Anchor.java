package dev.tilewright.formats.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/**
 * Where one of our files lies, if that is known. It names a user's file both from there and absolutely, so that the link
 * holds whether it moves with the user's project or alone.
 */
public record Anchor(Optional<Path> holder) {
    public static final Anchor NONE = new Anchor(Optional.empty());

    public static Anchor at(Path holder) {
        return new Anchor(Optional.of(holder));
    }

    public String relative(String absolute) {
        return holder.map(from -> Folder.reference(from, Disk.path(absolute))).orElse(absolute);
    }

    /** The absolute path that a file has now. */
    public String resolve(String relative, String absolute) {
        Path before = Disk.path(absolute);
        return holder.map(from -> Folder.locate(from, relative))
                .filter(near -> Files.exists(near) || !Files.exists(before.resolveSibling(".")))
                .map(Path::toString)
                .orElse(absolute);
    }
}
