package dev.tilewright.cli;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.io.Words;
import dev.tilewright.learn.Learner;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.Symbol;
import dev.tilewright.learn.Symmetries;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Says how sources become a tileset. An option for learning that is not given stays as suits the first example. */
final class TilesetOptions {
    @Option(names = "--subset", paramLabel = "NAME", description = "Use only this subset of a Gumin tileset.")
    @Nullable
    String subset;

    @Mixin
    ExampleOptions examples = new ExampleOptions();

    @Mixin
    SheetOptions sheets = new SheetOptions();

    /** What the options that were given do, in the order given. */
    private final List<UnaryOperator<Lesson>> changes = new ArrayList<>();

    @Option(
            names = "--turning",
            paramLabel = "TILE=HOW",
            description =
                    "How a tile follows a turned example: free, no-flips, no-turns, neither, or locked (it stays upright). May be repeated.")
    List<String> turnings = new ArrayList<>();

    @Option(
            names = "--pattern-size",
            paramLabel = "N",
            description = "Learn patterns of NxN, from 2 to 5 (default for colours: 3).")
    void patternSize(String typed) {
        change(
                "--pattern-size",
                lesson -> lesson.withPatternSize((int) Numbers.whole(typed, 2, Lesson.LARGEST_PATTERN)));
    }

    @Option(names = "--pairs", description = "Learn neighbour pairs (the default for tiles).")
    void pairs(boolean given) {
        change("--pairs", lesson -> given ? lesson.withPatternSize(Lesson.PAIRS) : lesson);
    }

    @Option(
            names = "--symmetry",
            paramLabel = "1..8",
            description =
                    "Use the first so many transforms; 2 adds the mirror image (default: 8 for colours, 1 for tiles).")
    void symmetry(String typed) {
        change(
                "--symmetry",
                lesson ->
                        lesson.withTransforms(Symmetries.first((int) Numbers.whole(typed, 1, Symmetries.ALL.size()))));
    }

    @Option(
            names = "--transforms",
            paramLabel = "A,B",
            description =
                    "Use just these: as-is, mirrored, left, left-mirrored, half, half-mirrored, right, right-mirrored.")
    void transforms(String typed) {
        Names names = new Names("transform", Symmetries.NAMES);
        change(
                "--transforms",
                lesson -> lesson.withTransforms(Stream.of(typed.split(",", -1))
                        .map(name -> Symmetries.named(names.spelling(name)))
                        .collect(Collectors.toSet())));
    }

    @Option(
            names = "--wrap-input",
            negatable = true,
            description = "Examples continue across their edges (default: for colours only).")
    void wrapInput(boolean on) {
        set(Lesson.Option.WRAP_INPUT, on);
    }

    @Option(names = "--ground", description = "The example's bottom row is the map's bottom row.")
    void ground(boolean on) {
        set(Lesson.Option.GROUND, on);
    }

    @Option(names = "--edges", description = "Only what stands at an example's edge may stand at that edge of the map.")
    void edges(boolean on) {
        set(Lesson.Option.EDGES, on);
    }

    @Option(
            names = "--empty-tile",
            negatable = true,
            description = "An empty cell is a tile, rather than a gap that teaches nothing.")
    void emptyTile(boolean on) {
        set(Lesson.Option.EMPTY_TILE, on);
    }

    @Option(names = "--merge-colors", description = "Take near-identical colours for one.")
    void mergeColors(boolean given) {
        change("--merge-colors", lesson -> given ? lesson.withColorsMerged() : lesson);
    }

    private void set(Lesson.Option option, boolean on) {
        changes.add(lesson -> lesson.with(option, on));
    }

    private void change(String option, UnaryOperator<Lesson> change) {
        changes.add(lesson -> Disk.naming(option, () -> change.apply(lesson)));
    }

    /** The tileset that the sources teach. A lone source with no option for learning may be any tileset. */
    Tileset tileset(List<String> sources) {
        if (sheets.applyTo(sources)) {
            return sheets.tileset(examples.files(sources), examples.grid(), turnsOfTiles());
        }
        if (sources.size() == 1 && changes.isEmpty() && turnings.isEmpty() && examples.isUnused()) {
            return Sources.tileset(sources.get(0), Optional.ofNullable(subset));
        }
        if (subset != null) {
            throw new BadInputException("--subset: what is learned from examples has no subsets.");
        }
        turnings.forEach(typed -> change("--turning", lesson -> withTurning(lesson, typed)));
        Lesson complete = changed(examples.lesson(sources));
        return Disk.naming(String.join(", ", sources), () -> Learner.learn(complete));
    }

    boolean isUnused() {
        return subset == null && changes.isEmpty() && turnings.isEmpty() && examples.isUnused();
    }

    /** Of the options for learning, only the transforms mean something for loose tiles. */
    private Set<Flips> turnsOfTiles() {
        Lesson blank = Lesson.ofMaps("tiles", List.of());
        Lesson asked = changed(blank);
        if (!asked.withTransforms(blank.transforms()).equals(blank)
                || subset != null
                || !turnings.isEmpty()
                || !examples.negatives.isEmpty()) {
            throw new BadInputException("tiles that are matched by their edges take only --tile-size, --margin,"
                    + " --spacing, --symmetry and --transforms. The other options need an example map.");
        }
        return asked.transforms();
    }

    private Lesson changed(Lesson given) {
        Lesson lesson = given;
        for (UnaryOperator<Lesson> change : changes) {
            lesson = change.apply(lesson);
        }
        return lesson;
    }

    private static Lesson withTurning(Lesson lesson, String typed) {
        int equals = typed.lastIndexOf('=');
        if (equals < 0) {
            throw new BadInputException(Names.quote(typed) + " has no \"=\". Write it as in \"tile 3=locked\".");
        }
        Names tiles =
                new Names("tile", lesson.symbols().stream().map(Symbol::name).toList());
        Symbol symbol = lesson.symbols().get(tiles.require(typed.substring(0, equals)));
        return lesson.withSymbol(symbol.withTurning(Words.parse(typed.substring(equals + 1), Symbol.Turning.class)));
    }
}
