package dev.tilewright.formats.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.core.BadInputException;
import dev.tilewright.formats.io.Text;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Reads XML with the JDK's parser. A DTD is skipped unread, so no entity is ever loaded or expanded. */
public final class XmlReader {
    /** Makes something of a document's events. */
    @FunctionalInterface
    public interface Builder<T> {
        T build(XMLStreamReader reader) throws XMLStreamException;
    }

    private static final Pattern ENCODING = Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.-]*)");

    private XmlReader() {}

    static Element read(byte[] bytes) {
        return read(decode(bytes), XmlReader::tree);
    }

    /** The text in any Unicode encoding, or in the one that it declares. */
    public static String decode(byte[] bytes) {
        return Text.decode(bytes, declaredEncoding(bytes));
    }

    public static <T> T read(String document, Builder<T> builder) {
        if (document.isBlank()) {
            throw new BadInputException("the file is empty.");
        }
        String text = Prolog.cleared(document);
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        try {
            return builder.build(new WeighingReader(factory.createXMLStreamReader(new StringReader(text))));
        } catch (XMLStreamException e) {
            Location place = e.getLocation();
            BadInputException complaint = new BadInputException(
                    "this is not valid XML. " + String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""), e);
            throw place == null || place.getLineNumber() < 1
                    ? complaint
                    : complaint.in("line " + place.getLineNumber() + ", column " + place.getColumnNumber());
        }
    }

    private static Charset declaredEncoding(byte[] bytes) {
        Matcher declared = ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, 200), ISO_8859_1));
        return declared.lookingAt() && Charset.isSupported(declared.group(1))
                ? Charset.forName(declared.group(1))
                : UTF_8;
    }

    private static Element tree(XMLStreamReader reader) throws XMLStreamException {
        Deque<Element> open = new ArrayDeque<>();
        Element last = null;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                Element element = element(reader);
                if (!open.isEmpty()) {
                    open.element().add(element);
                }
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                last = open.pop();
            }
        }
        return Objects.requireNonNull(last, "the parser refuses a document without a root");
    }

    private static Element element(XMLStreamReader reader) {
        Element element =
                new Element(reader.getLocalName(), reader.getLocation().getLineNumber());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            element.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
        }
        return element;
    }
}
