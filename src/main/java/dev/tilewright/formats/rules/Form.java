package dev.tilewright.formats.rules;

import dev.tilewright.core.rule.MapRule;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** How one kind of rule is written: its name, the keys that it may have, and the way from those to the rule and back. */
record Form<R extends MapRule>(
        String name, Class<R> type, List<String> keys, Function<Reading, R> reader, BiConsumer<R, Writing> writer) {
    R read(Json object, Names tiles) {
        Names known = new Names(
                "key of the rule " + Names.quote(name),
                Stream.concat(Stream.of(MapRuleSyntax.KIND), keys.stream()).toList());
        return reader.apply(new Reading(object.withKeys(known), tiles));
    }

    Map<String, Object> write(MapRule rule) {
        Writing writing = new Writing(name);
        writer.accept(type.cast(rule), writing);
        return writing.object();
    }
}
