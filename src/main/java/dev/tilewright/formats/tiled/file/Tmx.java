package dev.tilewright.formats.tiled.file;

import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.xml.XmlReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** The XML form. It is laid out as Tiled does it, so a file from Tiled is written again line for line. */
final class Tmx {
    private static final int DEEPEST = 200;
    private static final String INDENT = " ";

    private Tmx() {}

    /** The document as a nameless tag that holds the root and any comments around it. */
    static Tag read(String text) {
        return XmlReader.read(text, Tmx::document);
    }

    private static Tag document(XMLStreamReader reader) throws XMLStreamException {
        Deque<Tag> open = new ArrayDeque<>(List.of(new Tag("")));
        while (reader.hasNext()) {
            int event = reader.next();
            List<Object> content = open.element().content();
            switch (event) {
                case XMLStreamConstants.START_ELEMENT -> {
                    open.push(tag(reader));
                    content.add(open.element());
                    if (open.size() > DEEPEST) {
                        throw open.element().error("elements are nested past the limit of " + DEEPEST + ".");
                    }
                }
                case XMLStreamConstants.END_ELEMENT -> open.pop();
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> content.add(reader.getText());
                case XMLStreamConstants.COMMENT -> content.add(new Tag.Markup("<!--" + reader.getText() + "-->"));
                case XMLStreamConstants.PROCESSING_INSTRUCTION ->
                    content.add(new Tag.Markup("<?" + reader.getPITarget() + " " + reader.getPIData() + "?>"));
                default -> {}
            }
        }
        return open.element();
    }

    private static Tag tag(XMLStreamReader reader) {
        Tag tag = new Tag(
                qualified(reader.getPrefix(), reader.getLocalName()),
                "line " + reader.getLocation().getLineNumber());
        for (int i = 0; i < reader.getNamespaceCount(); i++) {
            String prefix = reader.getNamespacePrefix(i);
            tag.set(prefix == null ? "xmlns" : "xmlns:" + prefix, Objects.toString(reader.getNamespaceURI(i), ""));
        }
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String name = qualified(reader.getAttributePrefix(i), reader.getAttributeLocalName(i));
            tag.attributes().put(name, reader.getAttributeValue(i));
        }
        return tag;
    }

    private static String qualified(@Nullable String prefix, String name) {
        return prefix == null || prefix.isEmpty() ? name : prefix + ":" + name;
    }

    static String write(Tag document) {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
        writeLines(document, "", xml);
        return xml.append('\n').toString();
    }

    private static void writeLines(Tag parent, String indent, StringBuilder xml) {
        for (Object part : parent.content()) {
            if (!(part instanceof String)) {
                write(part, indent, xml.append('\n').append(indent));
            }
        }
    }

    private static void write(Object part, String indent, StringBuilder xml) {
        if (part instanceof Tag tag) {
            writeTag(tag, indent, xml);
        } else {
            xml.append(part instanceof Tag.Markup markup ? markup.xml() : escaped(part.toString(), false));
        }
    }

    private static void writeTag(Tag tag, String indent, StringBuilder xml) {
        xml.append('<').append(tag.name());
        tag.attributes()
                .forEach((key, value) -> textOf(value)
                        .filter(text -> key.matches("[\\p{L}_][\\p{L}\\d_:.-]*"))
                        .ifPresent(text -> xml.append(" " + key + "=\"" + escaped(text, true) + "\"")));
        if (tag.content().isEmpty()) {
            xml.append("/>");
            return;
        }
        xml.append('>');
        if (tag.text().isBlank() && !tag.content().stream().allMatch(String.class::isInstance)) {
            writeLines(tag, indent + INDENT, xml);
            xml.append('\n').append(indent);
        } else {
            tag.content().forEach(part -> write(part, indent + INDENT, xml));
        }
        xml.append("</").append(tag.name()).append('>');
    }

    /** An attribute's value as XML has it; nothing for a JSON list, object or null. */
    static Optional<String> textOf(Object value) {
        if (value instanceof Boolean flag) {
            return Optional.of(flag ? "1" : "0");
        }
        if (value instanceof Number) {
            return Optional.of(JsonText.line(value));
        }
        return value instanceof String text ? Optional.of(text) : Optional.empty();
    }

    private static String escaped(String text, boolean inAttribute) {
        StringBuilder safe = new StringBuilder(text.length());
        text.codePoints().forEach(letter -> {
            switch (letter) {
                case '&' -> safe.append("&amp;");
                case '<' -> safe.append("&lt;");
                case '>' -> safe.append("&gt;");
                case '"' -> safe.append("&quot;");
                case '\r' -> safe.append("&#13;");
                case '\n', '\t' -> safe.append(inAttribute ? "&#" + letter + ";" : Character.toString(letter));
                // XML has no way to write the other control characters.
                default -> safe.appendCodePoint(letter < ' ' || letter == 0xFFFE || letter == 0xFFFF ? 0xFFFD : letter);
            }
        });
        return safe.toString();
    }
}
