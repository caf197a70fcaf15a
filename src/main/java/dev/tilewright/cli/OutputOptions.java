package dev.tilewright.cli;

import dev.tilewright.core.edit.Document;
import dev.tilewright.formats.Exports;
import dev.tilewright.formats.PictureOptions;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.io.Staging;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Says which files a command writes. */
final class OutputOptions {
    private static final int LARGEST_SCALE = 4096;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            description = "A file to write: .png, .csv, .tmx, .tmj, .vox, .glb or .twmap. May be repeated.")
    List<String> names = new ArrayList<>();

    @Option(
            names = "--scale",
            paramLabel = "N",
            description = "Enlarge a PNG N times (default: 1, the tiles' own size).")
    String scale = "1";

    @Option(
            names = "--turn",
            paramLabel = "N",
            description = "Give a voxel map N quarter turns counter-clockwise in its PNG, from 0 to 3 (default: 0).")
    String turn = "0";

    @Option(
            names = "--no-embed",
            description = "Leave the map out of a PNG, which then cannot be opened to resume the work.")
    boolean bare;

    boolean isEmpty() {
        return names.isEmpty();
    }

    /** Refuses, before any long work, what writing a map like this one would refuse. */
    void check(Document document, String suffix) {
        PictureOptions picture = picture(1);
        files(suffix).forEach(file -> Exports.check(document, file, picture));
    }

    /** Writes every file, each with the suffix put before its extension. */
    void stage(Document document, String suffix, int threads, Progress progress, Staging staging) {
        files(suffix).forEach(file -> Exports.stage(document, file, picture(threads), progress.writing(file), staging));
    }

    private PictureOptions picture(int threads) {
        return new PictureOptions(
                Disk.naming("--scale", () -> (int) Numbers.whole(scale, 1, LARGEST_SCALE)),
                !bare,
                Disk.naming("--turn", () -> (int) Numbers.whole(turn, 0, 3)),
                threads);
    }

    private List<Path> files(String suffix) {
        return names.stream()
                .map(Disk::path)
                .map(file -> suffixed(file, suffix))
                .toList();
    }

    private static Path suffixed(Path file, String suffix) {
        String stem = Disk.stem(file);
        return suffix.isEmpty()
                ? file
                : file.resolveSibling(
                        stem + suffix + String.valueOf(file.getFileName()).substring(stem.length()));
    }

    void requireUnless(boolean stats, CommandSpec spec) {
        if (isEmpty() && !stats) {
            throw new ParameterException(
                    spec.commandLine(), "Say where the map should go, as in -o map.png, or ask for --stats.");
        }
    }
}
