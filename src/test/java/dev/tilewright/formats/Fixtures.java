package dev.tilewright.formats;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Files of format version 1, which are never written anew: they stand for what users have on their disks. */
public final class Fixtures {
    public static final String MARKUP = "<html><img src=x.png>";

    private Fixtures() {}

    public static Path file(String name) {
        try {
            return Path.of(Objects.requireNonNull(Fixtures.class.getResource("version1/" + name))
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Copies the sources into a folder, with some names led by a prefix. */
    public static void copyRenaming(Path folder, String prefix, String... names) throws IOException {
        for (String binary : List.of("shore.png", "tree.png", "wall.vox")) {
            Files.copy(file(binary), folder.resolve(binary));
        }
        for (String source : List.of("shore.json", "isles.json", "blocks.json", "loot.json")) {
            String text = Files.readString(file(source));
            for (String name : names) {
                text = text.replace('"' + name + '"', '"' + prefix + name + '"');
            }
            Files.writeString(folder.resolve(source), text);
        }
    }
}
