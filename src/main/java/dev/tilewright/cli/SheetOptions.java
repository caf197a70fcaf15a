package dev.tilewright.cli;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Recipes;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.hswfc.HswfcFolders;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.png.SheetPng;
import dev.tilewright.formats.vox.ModuleFolder;
import dev.tilewright.learn.TileGrid;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.edges.EdgeMatcher;
import dev.tilewright.workshop.sheets.GridGuess;
import dev.tilewright.workshop.sheets.Intake;
import dev.tilewright.workshop.sheets.Sheet;
import dev.tilewright.workshop.sheets.Turns;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.IParameterPreprocessor;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;

/** Makes a tileset of sheets and folders of tiles. Where their tiles lie teaches nothing, so their edges give the rules. */
final class SheetOptions {
    @Option(
            names = "--match-edges",
            arity = "0..1",
            paramLabel = "PERCENT",
            preprocessor = ExactUnlessNumber.class,
            description =
                    "A PNG is a sheet, whose tiles may touch where their edges differ by no more than this (default: 0).")
    @Nullable
    String tolerance;

    /** Keeps the option from taking a file that follows it for its value. */
    static final class ExactUnlessNumber implements IParameterPreprocessor {
        @Override
        public boolean preprocess(Stack<String> words, CommandSpec command, ArgSpec option, Map<String, Object> info) {
            boolean attached = "=".equals(info.get("separator"));
            if (!attached && (words.isEmpty() || !words.peek().matches("-?[0-9][0-9.,]*%?"))) {
                words.push("0");
            }
            return false;
        }
    }

    boolean applyTo(List<String> sources) {
        return tolerance != null || sources.stream().anyMatch(SheetOptions::isFolderOfTiles);
    }

    private static boolean isFolderOfTiles(String source) {
        Path folder = Disk.path(source);
        return !Sources.isBundled(source)
                && !Recipes.bundledNames().contains(Names.fold(source))
                && Files.isDirectory(folder)
                && !SheetPng.filesIn(folder).isEmpty()
                && !HswfcFolders.recognises(folder)
                && !ModuleFolder.recognises(folder);
    }

    /** @param grid if none is given, a sheet's is guessed, and each picture in a folder is one tile */
    Tileset tileset(List<String> sources, Optional<TileGrid> grid, Set<Flips> turns) {
        int percent = percent();
        Design design = Design.empty(
                Disk.stem(Disk.path(sources.get(0)).toAbsolutePath().normalize()));
        for (String source : sources) {
            Design soFar = design;
            Intake intake = Intake.of(soFar, tiles(Disk.path(source), grid));
            design = Disk.naming(source, () -> intake.addTo(soFar));
        }
        Design turned =
                Turns.add(design, design.tiles().stream().map(Tile::name).toList(), turns);
        return Disk.naming(
                String.join(", ", sources), () -> matched(turned, percent).compile());
    }

    private int percent() {
        String typed = tolerance == null ? "0" : tolerance.replaceFirst("%$", "");
        return Disk.naming("--match-edges", () -> (int) Numbers.whole(typed, 0, EdgeMatcher.ANYTHING));
    }

    private static List<Tile> tiles(Path source, Optional<TileGrid> grid) {
        if (Files.isDirectory(source)) {
            return SheetPng.readFolder(source).stream()
                    .flatMap(sheet -> grid.map(given -> cut(sheet, given)).orElse(List.of(sheet.asTile())).stream())
                    .toList();
        }
        if (!Disk.extension(source).equals("png")) {
            throw new BadInputException("--match-edges needs a PNG sheet, or a folder of PNG pictures.").in(source);
        }
        Sheet sheet = SheetPng.read(source);
        return cut(sheet, grid.orElseGet(() -> GridGuess.of(sheet.picture())));
    }

    private static List<Tile> cut(Sheet sheet, TileGrid grid) {
        return TileGrid.whole(sheet.picture()).equals(grid)
                ? List.of(sheet.asTile())
                : Disk.naming(sheet.file(), () -> sheet.cut(grid));
    }

    private Design matched(Design design, int percent) {
        if (design.isEmpty()) {
            throw new BadInputException("every tile is fully transparent.");
        }
        EdgeMatcher matcher = new EdgeMatcher(design.tiles());
        Design matched = EdgeMatcher.accept(design, matcher.rules(percent));
        if (tolerance != null && matched.allowed().isEmpty()) {
            throw new BadInputException(
                    "no two edges match. Check the tile size, margin and spacing, try --match-edges "
                            + matcher.leastTolerance()
                            + " or more, or paint examples in the editor's tileset workshop.");
        }
        return matched;
    }
}
