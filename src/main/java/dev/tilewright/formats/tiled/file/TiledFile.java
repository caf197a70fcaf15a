package dev.tilewright.formats.tiled.file;

import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.xml.XmlReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;

/** A Tiled map or tileset, in either form, and the place from which its references are counted. */
public final class TiledFile {
    /** The attribute that names another file, by element. */
    private static final Map<String, String> REFERENCES =
            Map.of("tileset", "source", "image", "source", "object", "template", "export", "target");

    private final Path path;
    private final String text;
    private final Tag document;

    private TiledFile(Path path, String text, Tag document) {
        this.path = path.toAbsolutePath().normalize();
        this.text = text;
        this.document = document;
    }

    /** The content tells the form, whatever the file is called. Complaints do not name the file. */
    public static TiledFile read(Path path) {
        return parse(path, XmlReader.decode(Disk.read(path)));
    }

    /** As {@link #read}, from what the file once held. */
    public static TiledFile parse(Path path, String text) {
        boolean xml = text.stripLeading().startsWith("<");
        return new TiledFile(path, text, xml ? Tmx.read(text) : new Tag("").add(TmjReader.read(Json.parse(text))));
    }

    /** A file that is yet to be written. */
    public static TiledFile of(Path path, Tag root) {
        return new TiledFile(path, "", new Tag("").add(root));
    }

    /** Absolute. */
    public Path path() {
        return path;
    }

    /** The text that was read. */
    public String text() {
        return text;
    }

    public Tag root() {
        return document.children().get(0);
    }

    /** The file that a reference means. */
    public Path locate(String reference) {
        return Folder.locate(path, reference);
    }

    /** Changes the references within a tag of this file so that they hold in another. */
    public void move(Tag part, Path target) {
        if (Objects.equals(path.getParent(), target.toAbsolutePath().normalize().getParent())) {
            return;
        }
        for (Tag tag : part.withDescendants()) {
            boolean fileProperty =
                    tag.kind().equals("property") && tag.word("type", "").equals("file");
            String attribute = fileProperty ? "value" : REFERENCES.get(tag.kind());
            if (attribute != null) {
                tag.find(attribute)
                        .filter(TiledFile::isRelative)
                        .ifPresent(reference -> tag.set(attribute, Folder.reference(target, locate(reference))));
            }
        }
    }

    /** Not an absolute path, a URL, or one of Tiled's own resources such as ":/automap-tiles.tsx". */
    private static boolean isRelative(String reference) {
        return !reference.matches("(?s)([/\\\\]|[\\w+.-]*:).*");
    }

    /** As TMX, or else as TMJ, with the line ends that the file had. */
    public byte[] bytes(boolean xml) {
        String written = xml ? Tmx.write(document) : TmjWriter.write(root());
        return (text.contains("\r\n") ? written.replace("\n", "\r\n") : written).getBytes(StandardCharsets.UTF_8);
    }
}
