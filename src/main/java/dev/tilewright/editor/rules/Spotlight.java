package dev.tilewright.editor.rules;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.editor.state.Notice;
import dev.tilewright.editor.state.RuleMarks;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.rules.Joined;
import dev.tilewright.rules.Point;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/** Marks the chosen rule on the map, and speaks up once when a rule breaks, rather than at every stroke while it is broken. */
final class Spotlight {
    /** Which of the chosen rule's broken places is framed. */
    final Value<Integer> place = new Value<>(0);

    /** Without the panel, marks show only for as long as the status bar speaks of them. */
    final Value<Boolean> panelShows = new Value<>(false);

    /** While a form is open, its points are shown in place of the chosen rule. */
    final Value<Optional<List<Point>>> drafted = new Value<>(Optional.empty());

    private final Workbench bench;
    private final Referee referee;
    private final Set<MapRule> knownBroken = new HashSet<>();
    private Notice complaint = Notice.warn("");

    Spotlight(Workbench bench, Referee referee) {
        this.bench = bench;
        this.referee = referee;
        referee.verdicts.onChange(this::hear);
        bench.onNewDocument(knownBroken::clear);
        Stream.of(referee.verdicts, referee.chosen, place, panelShows, drafted, bench.notice)
                .forEach(value -> value.onChange(changed -> mark()));
    }

    /** Chooses the rule, or if it is chosen already, goes on to its next broken place. */
    void turnTo(MapRule rule) {
        boolean again = referee.chosen.get().equals(Optional.of(rule));
        referee.chosen.set(Optional.of(rule));
        place.set(again ? place.get() + 1 : 0);
    }

    /** Has the rules that are still broken at the next verdict announced anew. */
    void expectNews() {
        knownBroken.clear();
    }

    private void hear(List<Verdict> verdicts) {
        knownBroken.retainAll(verdicts.stream()
                .filter(verdict -> verdict.state() != Verdict.State.HOLDS)
                .map(Verdict::rule)
                .toList());
        List<Verdict> news = verdicts.stream()
                .filter(verdict -> verdict.isBroken() && !knownBroken.contains(verdict.rule()))
                .toList();
        news.forEach(verdict -> knownBroken.add(verdict.rule()));
        if (!news.isEmpty()) {
            complainOf(news.get(0));
        } else if (knownBroken.isEmpty() && bench.notice.get().equals(complaint)) {
            bench.notice.set(Notice.NONE);
        }
    }

    /** A refused stroke, or the proof that no map keeps the rule, says more and is left standing. */
    private void complainOf(Verdict verdict) {
        referee.chosen.set(Optional.of(verdict.rule()));
        place.set(0);
        if (!bench.notice.get().warning() || bench.notice.get().equals(complaint)) {
            complaint = Notice.warn(verdict.words(bench.map.topology(), 0) + ": \""
                    + verdict.rule().sentence() + "\". "
                    + (panelShows.get()
                            ? "Try Mend, repaint or erase what is in the way, or undo."
                            : "See Map › Rules."));
            bench.notice.set(complaint);
        }
    }

    private void mark() {
        RuleMarks marks = bench.ruleMarks;
        boolean wanted = panelShows.get() || bench.notice.get().equals(complaint);
        Optional<Verdict> shown = referee.chosen
                .get()
                .filter(rule -> wanted && drafted.get().isEmpty())
                .flatMap(referee::verdictOn);
        marks.broken.set(RoaringBitmap.or(
                shown.stream().flatMap(verdict -> verdict.places().stream()).iterator()));
        marks.framed.set(shown.map(verdict -> verdict.place(place.get())).orElseGet(RoaringBitmap::new));
        marks.zone.set(shown.map(Verdict::zone).orElseGet(RoaringBitmap::new));
        List<Point> points = drafted.get()
                .filter(some -> wanted)
                .or(() -> shown.map(Spotlight::pointsOf))
                .orElse(List.of());
        marks.points.set(RoaringBitmap.bitmapOfUnordered(points.stream()
                .mapToInt(point -> bench.map.topology().find(point.x(), point.y(), point.z()))
                .filter(cell -> cell != Topology.NONE)
                .toArray()));
    }

    private static List<Point> pointsOf(Verdict verdict) {
        return Zoned.of(verdict.rule()).demand() instanceof Joined joined ? joined.points() : List.of();
    }
}
