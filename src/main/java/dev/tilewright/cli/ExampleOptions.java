package dev.tilewright.cli;

import dev.tilewright.core.BadInputException;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.vox.VoxFile;
import dev.tilewright.learn.Cutter;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.TileGrid;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Says which examples there are besides the source, and how pictures are cut. */
final class ExampleOptions {
    private static final Pattern TILE_SIZE = Pattern.compile("(.+?)(?:[xX\u00D7](.+))?");
    private static final int LONGEST = 4096;

    @Option(names = "--example", paramLabel = "FILE", description = "One more example. May be repeated.")
    List<String> positives = new ArrayList<>();

    @Option(
            names = "--negative",
            paramLabel = "FILE",
            description = "An example of what must not turn up. May be repeated.")
    List<String> negatives = new ArrayList<>();

    @Option(
            names = "--tile-size",
            paramLabel = "N",
            description =
                    "A PNG is a map or sheet of tiles of N, or WxH, pixels. A .vox is cut into blocks of N voxels, or W across and H high.")
    @Nullable
    String tileSize;

    @Option(names = "--margin", paramLabel = "N", description = "Pixels before the first row and column of tiles.")
    @Nullable
    String margin;

    @Option(names = "--spacing", paramLabel = "N", description = "Pixels between tiles.")
    @Nullable
    String spacing;

    boolean isUnused() {
        return positives.isEmpty() && negatives.isEmpty() && tileSize == null && margin == null && spacing == null;
    }

    List<String> files(List<String> sources) {
        return Stream.of(sources, positives, negatives).flatMap(List::stream).toList();
    }

    /** All the examples in one lesson, which has the options that suit the first. */
    Lesson lesson(List<String> sources) {
        List<String> files = files(sources);
        if (tileSize != null
                && files.stream()
                        .noneMatch(
                                file -> Set.of("png", VoxFile.EXTENSION).contains(Disk.extension(Disk.path(file))))) {
            throw new BadInputException("--tile-size: only a PNG or .vox example is cut into tiles.");
        }
        Cutter cutter = cutter();
        Lesson lesson = read(files.get(0), cutter);
        for (int i = 1; i < files.size(); i++) {
            boolean negative = i >= files.size() - negatives.size();
            for (Example example : read(files.get(i), cutter).examples()) {
                Lesson soFar = lesson;
                lesson = Disk.naming(
                        files.get(i), () -> soFar.withExample(negative ? example.as(Example.Role.NEGATIVE) : example));
            }
        }
        return lesson;
    }

    private static Lesson read(String file, Cutter cutter) {
        return Sources.lesson(Disk.path(file), cutter)
                .or(() -> Lesson.of(Sources.tileset(file)))
                .orElseThrow(() -> new BadInputException(
                                "this is a tileset with rules of its own. The options for learning need a picture or a map.")
                        .in(file));
    }

    private Cutter cutter() {
        return grid().map(grid -> new Cutter(grid.width(), grid.height(), grid.margin(), grid.spacing()))
                .orElseGet(Cutter::pixels);
    }

    /** The grid that was given, if any. */
    Optional<TileGrid> grid() {
        String typed = tileSize;
        if (typed == null) {
            if (margin != null || spacing != null) {
                throw new BadInputException("--margin and --spacing need --tile-size.");
            }
            return Optional.empty();
        }
        Matcher sides = TILE_SIZE.matcher(typed);
        boolean oblong = sides.matches() && sides.group(2) != null;
        return Optional.of(new TileGrid(
                pixels("--tile-size", oblong ? sides.group(1) : typed, 1),
                pixels("--tile-size", oblong ? sides.group(2) : typed, 1),
                pixels("--margin", margin, 0),
                pixels("--spacing", spacing, 0)));
    }

    private static int pixels(String option, @Nullable String typed, int least) {
        return typed == null ? least : Disk.naming(option, () -> (int) Numbers.whole(typed, least, LONGEST));
    }
}
