package dev.tilewright.editor.panels;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Template;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.map.MapFile;
import java.io.File;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/** Templates kept across maps: a folder with a map file for each, named after it. */
final class TemplateLibrary {
    private static final int LONGEST_NAME = 24;
    private static final String SUFFIX = "." + MapFile.EXTENSION;

    record Item(String name, Template template) {}

    /** The templates by name, and a complaint for each file that could not be read. */
    record Contents(List<Item> items, List<String> complaints) {}

    private final Path folder;

    TemplateLibrary(Path folder) {
        this.folder = folder;
    }

    Contents load() {
        Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
        File[] files =
                Objects.requireNonNullElse(folder.toFile().listFiles((in, name) -> name.endsWith(SUFFIX)), new File[0]);
        for (File file : Arrays.stream(files).sorted().toList()) {
            try {
                String name = URLDecoder.decode(Disk.stem(file.toPath()), StandardCharsets.UTF_8);
                contents.items()
                        .add(new Item(
                                name, new Template(MapFile.read(file.toPath()).map())));
            } catch (BadInputException | IllegalArgumentException e) {
                contents.complaints().add(String.valueOf(e.getMessage()));
            }
        }
        return contents;
    }

    /** A name that is taken gets a number, so nothing is overwritten. */
    Item add(String wanted, Template template) {
        String stem = wanted.codePoints()
                .limit(LONGEST_NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        String name = stem;
        for (int number = 2; Files.exists(fileOf(name)); number++) {
            name = stem + " " + number;
        }
        Disk.makeFolder(folder);
        MapFile.write(new Document(template.map()), fileOf(name));
        return new Item(name, template);
    }

    void remove(Item item) {
        try {
            Files.deleteIfExists(fileOf(item.name()));
        } catch (IOException e) {
            throw Disk.failure("deleted", e).in(fileOf(item.name()));
        }
    }

    /** Encoded, so that any name stays a name and never becomes a path. */
    private Path fileOf(String name) {
        return folder.resolve(URLEncoder.encode(name, StandardCharsets.UTF_8).replace("*", "%2A") + SUFFIX);
    }
}
