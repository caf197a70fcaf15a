package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.wave.Wave;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The map-wide rules of one run: their keepers, and what to tell the designer of one that is not met. */
final class Rulebook {
    private final Topology topology;
    private final List<MapRule> rules;
    private final List<Keeper> keepers;
    private Outcome.@Nullable Broken proof;
    private boolean proving = true;

    Rulebook(Wave wave, List<MapRule> rules) {
        this.topology = wave.topology();
        this.rules = rules;
        this.keepers = rules.stream().map(rule -> rule.keeper(wave)).toList();
    }

    List<Keeper> keepers() {
        return keepers;
    }

    /** For when a keeper rules out more than it must. */
    void stopProving() {
        proving = false;
    }

    /** Notes that no map can keep these rules together. Only the first such finding is kept. */
    void disproved(List<Keeper> some, int cell) {
        if (proving && proof == null && some.stream().map(this::ruleOf).noneMatch(MapRule::readsPaths)) {
            String names = some.stream().map(this::quoted).collect(Collectors.joining(" together with "));
            proof = new Outcome.Broken(cell, "No map exists that keeps the rule " + names + around(cell) + ".", true);
        }
    }

    Outcome.Broken broken(Mender.Found found) {
        int cell = found.breach().place().first();
        return proof != null
                ? proof
                : new Outcome.Broken(
                        cell, "Found no way to keep the rule " + quoted(found.keeper()) + around(cell) + ".", false);
    }

    private String around(int cell) {
        return cell == Topology.NONE ? "" : " around " + topology.describe(cell);
    }

    private String quoted(Keeper keeper) {
        return "\"" + ruleOf(keeper).sentence() + "\"";
    }

    private MapRule ruleOf(Keeper keeper) {
        return rules.get(keepers.indexOf(keeper));
    }
}
