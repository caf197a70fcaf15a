package dev.tilewright.formats.xml;

import dev.tilewright.core.BadInputException;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** An XML element and the line on which it stood. Names of elements and attributes match in any letter case. */
public final class Element {
    private final String name;
    private final int line;
    private final Map<String, String> attributes = new HashMap<>();
    private final List<Element> children = new ArrayList<>();

    Element(String name, int line) {
        this.name = name;
        this.line = line;
    }

    /** The root element of a document in any encoding. */
    public static Element parse(byte[] bytes) {
        return XmlReader.read(bytes);
    }

    void put(String attribute, String value) {
        attributes.put(Names.fold(attribute), value);
    }

    void add(Element child) {
        children.add(child);
    }

    public boolean is(String wanted) {
        return name.equalsIgnoreCase(wanted);
    }

    public List<Element> children(String wanted) {
        return children.stream().filter(child -> child.is(wanted)).toList();
    }

    /** The items of a list such as {@code <tiles><tile/><tile/></tiles>}; none if the list is left out. */
    public List<Element> items(String list, String item) {
        return children(list).stream()
                .flatMap(found -> found.children(item).stream())
                .toList();
    }

    /** The attribute without spaces around it. An empty one counts as missing. */
    public Optional<String> find(String attribute) {
        return Optional.ofNullable(attributes.get(Names.fold(attribute)))
                .map(String::strip)
                .filter(value -> !value.isEmpty());
    }

    public String get(String attribute) {
        return find(attribute).orElseThrow(() -> error("<" + name + "> needs a \"" + attribute + "\"."));
    }

    /** False if it is left out. */
    public boolean flag(String attribute) {
        String typed = find(attribute).orElse("false");
        return switch (Names.fold(typed)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw error(attribute + " is " + Names.quote(typed) + ", but must be \"True\" or \"False\".");
        };
    }

    public BadInputException error(String complaint) {
        return new BadInputException(complaint).in("line " + line);
    }

    /** Runs a check, and leads any complaint of its with this element's line. */
    public <T> T blaming(Supplier<T> check) {
        return Disk.naming("line " + line, check);
    }
}
