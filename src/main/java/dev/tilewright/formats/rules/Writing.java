package dev.tilewright.formats.rules;

import dev.tilewright.formats.io.Words;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.rules.Point;
import dev.tilewright.rules.Range;
import dev.tilewright.rules.Region;
import dev.tilewright.rules.Zone;
import java.util.List;
import java.util.Map;

/** Builds one rule's object as a person would write it, without what goes without saying. */
public record Writing(Map<String, Object> object) {
    Writing(String kind) {
        this(JsonText.object(MapRuleSyntax.KIND, kind));
    }

    public Writing put(String key, Object value) {
        object.put(key, value);
        return this;
    }

    public Writing names(String key, List<String> names) {
        return names.isEmpty() ? this : put(key, names.size() == 1 ? names.get(0) : names);
    }

    <E extends Enum<E>> Writing word(String key, E word, E usual) {
        return word.equals(usual) ? this : put(key, Words.of(word));
    }

    public Writing range(Range range) {
        if (range.min() == range.max()) {
            return put("exactly", range.min());
        }
        if (range.max() == Range.UNBOUNDED) {
            return put("min", range.min());
        }
        return (range.min() == 0 ? this : put("min", range.min())).put("max", range.max());
    }

    Writing region(String key, Region region) {
        return put(key, region.name()).word("basis", region.basis(), Region.Basis.TILES);
    }

    Writing points(List<Point> points) {
        List<List<Integer>> written = points.stream()
                .map(at -> at.z() == 0 ? List.of(at.x(), at.y()) : List.of(at.x(), at.y(), at.z()))
                .toList();
        return points.isEmpty() ? this : put("points", written);
    }

    public Writing zone(Zone zone) {
        if (zone instanceof Zone.Painted painted) {
            return put("painted", painted.name());
        }
        List<List<Integer>> rectangles = ((Zone.Drawn) zone)
                .boxes().stream()
                        .map(box -> List.of(box.x(), box.y(), box.width(), box.height()))
                        .toList();
        return put("rectangles", rectangles);
    }
}
