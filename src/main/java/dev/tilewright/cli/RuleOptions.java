package dev.tilewright.cli;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.rules.MapRuleSyntax;
import dev.tilewright.rules.Connected;
import dev.tilewright.rules.Count;
import dev.tilewright.rules.Edges;
import dev.tilewright.rules.Edging;
import dev.tilewright.rules.Range;
import dev.tilewright.workshop.Design;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Says which map-wide rules hold, besides or in place of the tileset's own. */
final class RuleOptions {
    @Option(
            names = "--connected",
            paramLabel = "NAME",
            description = "All cells under this tile or meta-tile (or under A,B,C) form one area. May be repeated.")
    List<String> connected = new ArrayList<>();

    @Option(
            names = "--count-of",
            paramLabel = "NAME=MIN..MAX",
            description = "How many cells lie under it; also MIN.., ..MAX or one number. May be repeated.")
    List<String> counts = new ArrayList<>();

    @Option(names = "--border", paramLabel = "NAME", description = "The outermost cells lie under it. May be repeated.")
    List<String> borders = new ArrayList<>();

    @Option(names = "--rules", paramLabel = "FILE", description = "A JSON list of map-wide rules. May be repeated.")
    List<String> files = new ArrayList<>();

    @Option(names = "--no-rules", description = "Drop the tileset's own map-wide rules.")
    boolean withoutOwn;

    /** Each once, the tileset's first. */
    List<MapRule> rules(Tileset tileset) {
        Names names = Names.of(tileset.tree());
        Set<MapRule> rules = new LinkedHashSet<>(withoutOwn ? List.of() : Settings.rulesOf(tileset));
        rules.addAll(parsed("--connected", connected, typed -> new Connected(tiles(typed, names), Edges.AUTO)));
        rules.addAll(parsed("--count-of", counts, typed -> count(typed, names)));
        rules.addAll(parsed("--border", borders, typed -> new Edging(tiles(typed, names))));
        files.forEach(file -> rules.addAll(MapRuleSyntax.read(Disk.path(file), names)));
        return List.copyOf(rules);
    }

    /** The tileset with those rules as its own. */
    Tileset builtInto(Tileset tileset) {
        List<MapRule> rules = rules(tileset);
        return rules.equals(Settings.rulesOf(tileset))
                ? tileset
                : Design.of(tileset).withMapRules(rules).compile();
    }

    private static List<MapRule> parsed(String option, List<String> values, Function<String, MapRule> parser) {
        return values.stream()
                .map(typed -> Disk.naming(option + " " + typed, () -> parser.apply(typed)))
                .toList();
    }

    /** A name may itself hold commas. */
    static List<String> tiles(String typed, Names names) {
        return (names.find(typed) == Names.NONE ? Stream.of(typed.split(",", -1)) : Stream.of(typed))
                .map(names::spelling)
                .distinct()
                .toList();
    }

    private static Count count(String typed, Names names) {
        int equals = typed.lastIndexOf('=');
        String[] ends = typed.substring(equals + 1).split("\\.\\.", -1);
        if (equals < 0 || ends.length > 2 || Stream.of(ends).allMatch(String::isBlank)) {
            throw new BadInputException("write it as NAME=MIN..MAX, as in water=100..200, water=100.. or water=100.");
        }
        Range range = new Range(number(ends[0], 0), number(ends[ends.length - 1], Range.UNBOUNDED));
        return new Count(tiles(typed.substring(0, equals), names), Count.Unit.CELLS, range, Optional.empty());
    }

    private static int number(String typed, int ifOpen) {
        return typed.isBlank() ? ifOpen : (int) Numbers.whole(typed, 0, Range.UNBOUNDED);
    }
}
