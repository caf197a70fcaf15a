package dev.tilewright.editor.rules;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.editor.state.RuleMarks;
import dev.tilewright.rules.Connected;
import dev.tilewright.rules.Joined;
import dev.tilewright.rules.Within;
import dev.tilewright.rules.Zone;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.roaringbitmap.RoaringBitmap;

/** A rule taken apart into what it demands and the zones that confine it, the outermost first. */
record Zoned(MapRule demand, List<Zone> zones) {
    static Zoned of(MapRule rule) {
        List<Zone> zones = new ArrayList<>();
        MapRule inner = rule;
        while (inner instanceof Within within) {
            zones.add(within.zone());
            inner = within.rule();
        }
        return new Zoned(inner, zones);
    }

    MapRule rule() {
        MapRule rule = demand;
        for (int i = zones.size() - 1; i >= 0; i--) {
            rule = new Within(zones.get(i), rule);
        }
        return rule;
    }

    /** The demand of a way, as the question of what is connected to what; empty for any other. */
    Optional<Connected> way() {
        if (demand instanceof Joined joined) {
            return Optional.of(new Connected(joined.by(), joined.edges()));
        }
        return demand instanceof Connected connected ? Optional.of(connected) : Optional.empty();
    }

    /** What is reachable on a finished map, by way of the rule's tiles and within its zones. */
    RuleMarks.Reach reach(TileMap map) {
        Connected way = way().orElseThrow();
        RoaringBitmap cells = map.topology().cells();
        zones.forEach(zone -> cells.and(zone.cells(map)));
        List<RoaringBitmap> areas = cells.isEmpty()
                ? List.of()
                : way.areas(
                        zones.isEmpty()
                                ? map
                                : TileMap.of(
                                        map.tileset(), map.topology().maskedTo(cells), map.settings(), map::state));
        return new RuleMarks.Reach(
                way.tiles(),
                areas.isEmpty() ? new RoaringBitmap() : areas.get(0),
                RoaringBitmap.or(areas.stream().skip(1).iterator()),
                areas.size());
    }
}
