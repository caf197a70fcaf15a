package dev.tilewright.workshop.doctor;

import static dev.tilewright.workshop.doctor.Finding.quote;

import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.NearColors;
import dev.tilewright.workshop.doctor.Finding.Kind;
import java.util.EnumMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds what is likely a mistake in a tileset that is otherwise sound. It propagates the rules, and does not search. */
public final class Doctor {
    /** Past so many findings of one kind, the rest become one. */
    private static final int MOST_OF_A_KIND = 12;

    private Doctor() {}

    /** In the order of their kinds, which puts causes before what follows from them. */
    public static List<Finding> examine(Tileset tileset) {
        Reach reach = new Reach(tileset);
        StrandedTiles stranded = new StrandedTiles(tileset, reach);
        Optional<Lesson> lesson = Lesson.of(tileset);
        Stream<Finding> ofRules =
                lesson.filter(taught -> taught.patternSize() > Lesson.PAIRS).isPresent()
                        ? stranded.counted()
                        : Stream.of(
                                        stranded.oneByOne(),
                                        new Islands(tileset.tree(), reach).findings(),
                                        new Areas(tileset.tree(), reach).findings(),
                                        new Corners(tileset, reach).findings())
                                .flatMap(Function.identity());
        return Stream.of(noMap(reach), ofRules, lesson.stream().flatMap(Doctor::nearColors), weightless(tileset))
                .flatMap(Function.identity())
                .distinct()
                .collect(Collectors.groupingBy(Finding::kind, () -> new EnumMap<>(Kind.class), Collectors.toList()))
                .values()
                .stream()
                .flatMap(Doctor::abridged)
                .toList();
    }

    /** False if propagation alone shows that there is none. */
    public static boolean findsLargeMap(Tileset tileset) {
        return !new Reach(tileset).inland().isEmpty();
    }

    private static Stream<Finding> abridged(List<Finding> alike) {
        if (alike.size() <= MOST_OF_A_KIND + 1) {
            return alike.stream();
        }
        List<String> rest = alike.stream()
                .skip(MOST_OF_A_KIND)
                .map(finding -> finding.places().get(0))
                .toList();
        String message = "The like holds for " + rest.size() + " more, from " + quote(rest.get(0)) + " to "
                + quote(rest.get(rest.size() - 1)) + ".";
        return Stream.concat(
                alike.stream().limit(MOST_OF_A_KIND),
                Stream.of(new Finding(alike.get(0).kind(), message, "", rest)));
    }

    private static Stream<Finding> noMap(Reach reach) {
        if (!reach.inland().isEmpty()) {
            return Stream.of();
        }
        return Stream.of(new Finding(
                Kind.NO_MAP,
                "No large map exists: no tile can be surrounded on all sides, ring after ring.",
                "Start with a plain tile that may touch itself on every side.",
                List.of()));
    }

    private static Stream<Finding> nearColors(Lesson lesson) {
        List<NearColors.Match> matches = NearColors.in(lesson);
        return matches.stream()
                .limit(1)
                .map(first -> new Finding(
                        Kind.NEAR_COLORS,
                        "The colour " + first.rare().name() + " is nearly identical to "
                                + first.common().name()
                                + (matches.size() == 1
                                        ? ""
                                        : ", and " + (matches.size() - 1) + " more have such a twin")
                                + ". Merge them with --merge-colors.",
                        "",
                        List.of(first.rare().name(), first.common().name())));
    }

    private static Stream<Finding> weightless(Tileset tileset) {
        return tileset.metaTiles().stream()
                .filter(parent -> parent.children().size() > 1
                        && parent.children().stream().allMatch(child -> child.weight() == 0))
                .map(parent -> tileset.tree().name(tileset.tree().find(parent.name())))
                .map(parent -> new Finding(
                        Kind.NO_WEIGHT,
                        "All children of " + quote(parent) + " have weight 0, so they are chosen evenly.",
                        "",
                        List.of(parent)));
    }
}
