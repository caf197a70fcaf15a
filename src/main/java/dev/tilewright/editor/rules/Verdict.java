package dev.tilewright.editor.rules;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.rules.Within;
import java.util.Comparator;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;

/**
 * How a map stands with one rule.
 *
 * @param places where it is broken, the worst first
 * @param zone the cells to which the rule is confined; none if it is not
 * @param remark why it could not be judged, or why it holds without meaning much
 */
record Verdict(MapRule rule, State state, List<RoaringBitmap> places, RoaringBitmap zone, String remark) {
    enum State {
        HOLDS,
        BROKEN,
        WAITING
    }

    static Verdict waiting(MapRule rule) {
        return new Verdict(rule, State.WAITING, List.of(), new RoaringBitmap(), "");
    }

    /** Judges a finished map, on any thread. */
    static Verdict of(MapRule rule, TileMap map) {
        try {
            List<RoaringBitmap> places = rule.keeper(map).breaches(Survey.whole(map.topology())).stream()
                    .sorted(Comparator.comparingInt(breach -> -breach.severity()))
                    .map(Breach::place)
                    .toList();
            RoaringBitmap zone = rule instanceof Within within ? within.zone().cells(map) : new RoaringBitmap();
            String remark = rule instanceof Within && zone.isEmpty() ? "Holds, as the map has no such area" : "";
            return new Verdict(rule, places.isEmpty() ? State.HOLDS : State.BROKEN, places, zone, remark);
        } catch (BadInputException e) {
            return new Verdict(rule, State.BROKEN, List.of(), new RoaringBitmap(), "Unusable: " + e.getMessage());
        }
    }

    boolean isBroken() {
        return state == State.BROKEN;
    }

    /** The state in words, naming the place with this index. */
    String words(Topology topology, int place) {
        if (!remark.isEmpty()) {
            return remark;
        }
        return switch (state) {
            case HOLDS -> "Holds";
            case WAITING -> "Waiting for tiles";
            case BROKEN ->
                "Broken at " + topology.describe(place(place).first())
                        + (places.size() > 1 ? " (" + (place % places.size() + 1) + "/" + places.size() + ")" : "");
        };
    }

    /** Counts round and round; empty if the rule is not broken. */
    RoaringBitmap place(int index) {
        return places.isEmpty() ? new RoaringBitmap() : places.get(index % places.size());
    }
}
