package dev.tilewright.formats.gumin;

import java.io.File;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/**
 * A Gumin set's rules, derived from geometry and not from the reader's tables: a tile is a 3x3 glyph with its class's
 * symmetry, and a rule is two glyphs side by side, which may be turned and mirrored as a whole.
 */
final class GuminOracle {
    private static final Map<String, String> GLYPHS = Map.of(
            "X",
            "....#....",
            "I",
            "...###...",
            "\\",
            "#...#...#",
            "L",
            ".#..##...",
            "T",
            "...###.#.",
            "F",
            "##..#....");

    private final Map<String, String> glyphs = new HashMap<>();
    private final Set<List<String>> allowed = new HashSet<>();

    GuminOracle(File xml) throws Exception {
        var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(xml);
        for (Element tile : elements(document.getElementsByTagName("tile"))) {
            glyphs.putIfAbsent(
                    tile.getAttribute("name"), GLYPHS.getOrDefault(tile.getAttribute("symmetry"), GLYPHS.get("X")));
        }
        for (Element rule : elements(document.getElementsByTagName("neighbor"))) {
            for (int transform = 0; transform < 8; transform++) {
                // Where a mark on the right-hand side ends up tells where the right-hand tile does.
                int mark = transformed(".....#...", transform).indexOf('#');
                String left = shape(rule.getAttribute("left"), transform);
                String right = shape(rule.getAttribute("right"), transform);
                String axis = mark / 3 == 1 ? "across" : "down";
                allowed.add(mark > 4 ? List.of(axis, left, right) : List.of(axis, right, left));
            }
        }
    }

    /** Whether the second terminal may follow the first "across" or "down". */
    boolean allows(String axis, String first, String second) {
        return allowed.contains(List.of(axis, shape(first, 0), shape(second, 0)));
    }

    private String shape(String name, int further) {
        String[] parts = name.split(" ", -1);
        int own = parts.length == 1 ? 0 : Integer.parseInt(parts[1]);
        return parts[0] + transformed(transformed(glyphs.get(parts[0]), own), further);
    }

    private static String transformed(String glyph, int transform) {
        String result = glyph;
        for (int turn = 0; turn < transform % 4; turn++) {
            result = rearranged(result, "258147036");
        }
        return transform < 4 ? result : rearranged(result, "210543876");
    }

    private static String rearranged(String glyph, String order) {
        return order.chars()
                .mapToObj(from -> String.valueOf(glyph.charAt(from - '0')))
                .collect(Collectors.joining());
    }

    private static List<Element> elements(NodeList nodes) {
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }
}
