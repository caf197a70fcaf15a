package dev.tilewright.formats.rules;

import dev.tilewright.core.rule.MapRule;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads and writes map-wide rules. Each is an object whose key "rule" says which of the {@link Forms} it has. */
public final class MapRuleSyntax {
    /** Under which tilesets and maps list their rules. */
    public static final String KEY = "mapRules";

    static final String KIND = "rule";

    private static final Names KINDS =
            new Names("map-wide rule", Forms.ALL.stream().map(Form::name).toList());

    private MapRuleSyntax() {}

    /** A file that holds a list of rules, or a single one. */
    public static List<MapRule> read(Path file, Names tiles) {
        return Disk.naming(file, () -> read(Json.parse(Disk.read(file)), tiles));
    }

    /** A list of rules, or a single one. A rule that is given twice counts once. */
    public static List<MapRule> read(Json oneOrMany, Names tiles) {
        return oneOrMany.oneOrMany().stream()
                .map(rule -> readOne(rule, tiles))
                .distinct()
                .toList();
    }

    static MapRule readOne(Json object, Names tiles) {
        Form<?> form = Forms.ALL.get(KINDS.require(object.need(KIND).spelledAs(KINDS)));
        return form.read(object, tiles);
    }

    /** Only for the built-in rules. */
    public static List<Map<String, Object>> write(List<MapRule> rules) {
        return rules.stream().map(MapRuleSyntax::writeOne).toList();
    }

    static Map<String, Object> writeOne(MapRule rule) {
        return Forms.ALL.stream()
                .filter(form -> form.type().isInstance(rule))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("No syntax for " + rule))
                .write(rule);
    }
}
