package dev.tilewright.editor.rules;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.editor.state.RuleMarks;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.worker.Mirror;
import dev.tilewright.rules.Connected;
import java.awt.EventQueue;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.Timer;

/** Judges the map by its rules whenever it has come to rest. It works on a copy and a thread of its own, so no stroke waits. */
final class Referee {
    private static final int QUIET_MILLIS = 120;

    /** A map that fills faster than this keeps its verdicts meanwhile, so that they do not flicker under the brush. */
    private static final int SLOW_MILLIS = 400;

    /** One for each of the map's rules, in their order. */
    final Value<List<Verdict>> verdicts = new Value<>(List.of());

    /** The rule that the designer looks at. If it demands a way, the overlay of what is reachable follows it. */
    final Value<Optional<MapRule>> chosen = new Value<>(Optional.empty());

    private final Workbench bench;
    private final Timer quiet = new Timer(QUIET_MILLIS, event -> judge());
    private final Timer slow = new Timer(SLOW_MILLIS, event -> forget());
    private boolean judging;
    private boolean stale;

    private record Judgement(List<Verdict> verdicts, RuleMarks.Reach reach) {}

    Referee(Workbench bench) {
        this.bench = bench;
        quiet.setRepeats(false);
        slow.setRepeats(false);
        bench.map.onChange(this::follow);
        bench.ruleMarks.showsReach.onChange(on -> lookAgain());
        chosen.onChange(rule -> lookAgainAtReach());
        bench.brush.node.onChange(node -> lookAgainAtReach());
        forget();
        lookAgain();
    }

    private List<MapRule> rules() {
        return bench.map.settings().rules();
    }

    private void follow(Mirror.Change change) {
        if (change.isNewGrid()) {
            forget();
        } else if (!change.before().settings().rules().equals(rules())) {
            verdicts.set(rules().stream()
                    .map(rule -> verdictOn(rule).orElseGet(() -> Verdict.waiting(rule)))
                    .toList());
        }
        if (change.altersDocument() || stale) {
            lookAgain();
        }
    }

    Optional<Verdict> verdictOn(MapRule rule) {
        return verdicts.get().stream().filter(each -> each.rule().equals(rule)).findFirst();
    }

    private void lookAgainAtReach() {
        if (bench.ruleMarks.showsReach.get()) {
            lookAgain();
        }
    }

    /** Drops the verdicts and judges anew. */
    void startOver() {
        forget();
        bench.worker.ask(session -> true, caughtUp -> lookAgain());
    }

    private void lookAgain() {
        stale = true;
        if (bench.map.unfinished() > 0 || bench.map.isWorking()) {
            quiet.stop();
            slow.start();
        } else {
            slow.stop();
            quiet.restart();
        }
    }

    private void forget() {
        verdicts.set(rules().stream().map(Verdict::waiting).toList());
        bench.ruleMarks.reach.set(RuleMarks.Reach.UNKNOWN);
    }

    private void judge() {
        boolean withReach = bench.ruleMarks.showsReach.get();
        if (judging || (rules().isEmpty() && !withReach)) {
            return;
        }
        judging = true;
        stale = false;
        TileMap map = bench.map.map();
        Zoned way = way();
        Thread thread = new Thread(
                () -> {
                    Judgement found = new Judgement(
                            map.settings().rules().stream()
                                    .map(rule -> Verdict.of(rule, map))
                                    .toList(),
                            withReach ? way.reach(map) : RuleMarks.Reach.UNKNOWN);
                    EventQueue.invokeLater(() -> pronounce(found));
                },
                "tilewright-referee");
        thread.setDaemon(true);
        thread.start();
    }

    /** The chosen rule's way, or else the first rule's that has one, or else a way over the brush's tile. */
    private Zoned way() {
        return Stream.concat(chosen.get().filter(rules()::contains).stream(), rules().stream())
                .map(Zoned::of)
                .filter(rule -> rule.way().isPresent())
                .findFirst()
                .orElseGet(() -> Zoned.of(new Connected(bench.map.tree().name(bench.brush.node.get()))));
    }

    private void pronounce(Judgement found) {
        judging = false;
        if (stale) {
            lookAgain();
        } else {
            verdicts.set(found.verdicts());
            bench.ruleMarks.reach.set(found.reach());
        }
    }
}
