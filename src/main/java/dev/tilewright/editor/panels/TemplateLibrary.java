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
import java.util.Locale;
import java.util.Objects;

/** Templates kept across maps: a folder with a map file for each, named after it. */
final class TemplateLibrary {
    /** Of a file's name, once encoded; file systems allow 255 bytes. */
    private static final int LONGEST_NAME = 200;

    private static final String SUFFIX = "." + MapFile.EXTENSION;

    record Item(Path file, Template template) {
        String name() {
            String name = String.valueOf(file.getFileName());
            String stem = name.substring(0, name.length() - SUFFIX.length());
            try {
                return URLDecoder.decode(stem, StandardCharsets.UTF_8);
            } catch (IllegalArgumentException notEncoded) {
                return stem;
            }
        }
    }

    /** The templates by name, and a complaint for each file that could not be read. */
    record Contents(List<Item> items, List<String> complaints) {}

    private final Path folder;

    TemplateLibrary(Path folder) {
        this.folder = folder;
    }

    Contents load() {
        Contents contents = new Contents(new ArrayList<>(), new ArrayList<>());
        File[] files = Objects.requireNonNullElse(
                folder.toFile()
                        .listFiles((in, name) -> name.toLowerCase(Locale.ROOT).endsWith(SUFFIX)),
                new File[0]);
        for (File file : Arrays.stream(files).sorted().toList()) {
            try {
                contents.items()
                        .add(new Item(
                                file.toPath(),
                                new Template(MapFile.read(file.toPath()).map())));
            } catch (BadInputException e) {
                contents.complaints().add(String.valueOf(e.getMessage()));
            }
        }
        return contents;
    }

    /** A name that is taken gets a number, so nothing is overwritten. */
    Item add(String wanted, Template template) {
        String stem = "";
        for (int letter : wanted.codePoints().toArray()) {
            String longer = stem + encoded(Character.toString(letter));
            if (longer.length() > LONGEST_NAME) {
                break;
            }
            stem = longer;
        }
        Path file = folder.resolve(stem + SUFFIX);
        for (int number = 2; Files.exists(file); number++) {
            file = folder.resolve(stem + encoded(" " + number) + SUFFIX);
        }
        Disk.makeFolder(folder);
        MapFile.write(new Document(template.map()), file);
        return new Item(file, template);
    }

    void remove(Item item) {
        try {
            Files.deleteIfExists(item.file());
        } catch (IOException e) {
            throw Disk.failure("deleted", e).in(item.file());
        }
    }

    /** Encoded, so that any name stays a name and never becomes a path. */
    private static String encoded(String name) {
        return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("*", "%2A");
    }
}
