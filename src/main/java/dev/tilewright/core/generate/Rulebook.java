package dev.tilewright.core.generate;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.wave.Wave;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** The map-wide rules of one run: their keepers, and what to tell the designer of one that is not met. */
final class Rulebook {
    private final Topology topology;
    private final List<MapRule> rules;
    private final List<Keeper> keepers;
    private final Meter meter;
    private final Watch watch;
    private final Choices choices;
    private Outcome.@Nullable Broken proof;
    private boolean proving = true;

    Rulebook(Wave wave, List<MapRule> rules, Watch watch, Choices choices) {
        this.topology = wave.topology();
        this.rules = rules;
        this.meter = new Meter(wave);
        this.keepers = rules.stream().map(rule -> rule.keeper(meter)).toList();
        this.watch = watch;
        this.choices = choices;
    }

    List<Keeper> keepers() {
        return keepers;
    }

    /** Adds to the cells any others that would hold them in place, such as their mirror images. */
    void addLinked(RoaringBitmap cells) {
        keepers.forEach(keeper -> keeper.addLinked(cells));
    }

    /** How many cells the keepers have read so far. */
    long reads() {
        return meter.reads();
    }

    /** Has the keepers follow a new search. One that refuses before anything is chosen cannot be satisfied at all. */
    void guide(Search search, Area area, boolean onlyIfNeeded) {
        List<Keeper> guides = onlyIfNeeded
                ? keepers.stream()
                        .filter(keeper -> ruleOf(keeper).guidesSearch())
                        .toList()
                : keepers;
        if (guides.isEmpty()) {
            watch.end();
            return;
        }
        for (Watch.Refusal refusal : search.watch(guides, area.cells())) {
            if (choices.areNone()) {
                disproved(
                        keepers.stream()
                                .filter(keeper -> keeper.equals(refusal.keeper()) || watch.isInvolved(keeper))
                                .toList(),
                        refusal.cell());
            }
        }
    }

    boolean hasRuledOutAnything() {
        return keepers.stream().anyMatch(watch::isInvolved);
    }

    /** For when the search has tried every filling that the keepers left it. */
    void noteExhaustion() {
        disproved(keepers.stream().filter(watch::isInvolved).toList(), Topology.NONE);
    }

    /** For when a keeper rules out more than it must. */
    void stopProving() {
        proving = false;
    }

    /** Notes that no map can keep these rules together. Only the first such finding is kept. */
    private void disproved(List<Keeper> some, int cell) {
        if (proving && proof == null && some.stream().map(this::ruleOf).noneMatch(MapRule::readsPaths)) {
            String names = some.stream().map(this::quoted).collect(Collectors.joining(" together with "));
            proof = new Outcome.Broken(cell, "No map exists that keeps the rule " + names + around(cell) + ".", true);
        }
    }

    Outcome.Broken broken(Mender.Found found) {
        int cell = found.breach().place().first();
        if (choices.areNone()) {
            disproved(List.of(found.keeper()), cell);
        }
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
