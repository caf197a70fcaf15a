package dev.tilewright.cli;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.tileset.TilesetWriter;
import dev.tilewright.workshop.doctor.Doctor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Learns a tileset and saves it, with its examples, as JSON beside a PNG atlas. */
@Command(
        name = "learn",
        description = "Learn a tileset from pictures, maps, a sheet or a folder of tiles.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  tilewright learn meadow.png --symmetry 2 --ground -o meadow.json",
            "  tilewright learn level1.png level2.png --tile-size 16 --edges -o levels.json",
            "  tilewright learn pipes.png --tile-size 16 --match-edges --symmetry 8 -o pipes.json"
        })
final class LearnCommand implements Runnable {
    @Spec
    CommandSpec spec = CommandSpec.create();

    @Parameters(
            arity = "1..*",
            paramLabel = "EXAMPLE",
            description = "Pictures, maps, sheets or folders of tiles. Any other source is converted.")
    List<String> sources = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "SET.json",
            description = "The tileset to write.")
    String output = "";

    @Mixin
    TilesetOptions options = new TilesetOptions();

    @Mixin
    RuleOptions rules = new RuleOptions();

    @Override
    public void run() {
        Path json = Disk.path(output);
        if (!Disk.extension(json).equals("json")) {
            throw new BadInputException("a tileset's name must end in .json.").in(json);
        }
        Staging.requireWritable(json);
        Tileset tileset = rules.builtInto(options.tileset(sources));
        TilesetWriter.write(tileset, json, atlasName(json));
        if (options.sheets.applyTo(sources)) {
            // The size may be a guess, which this lets the user judge.
            spec.commandLine().getOut().println(CheckCommand.headline(tileset));
        }
        advice(tileset).ifPresent(spec.commandLine().getErr()::println);
    }

    /** What to do if the tiles were saved, but their rules make no map. */
    private Optional<String> advice(Tileset tileset) {
        boolean matched = options.sheets.applyTo(sources);
        boolean mayBeSheet = options.examples.tileSize != null
                && options.examples.files(sources).size() == 1;
        if (!(matched || mayBeSheet) || Doctor.findsLargeMap(tileset)) {
            return Optional.empty();
        }
        return Optional.of(output + ": the tiles are saved, but their rules make no large map. "
                + (matched
                        ? "Add turned tiles with --symmetry 8, match more loosely with --match-edges 10,"
                        : "If the picture is a sheet of tiles rather than a map, add --match-edges,")
                + " or paint examples in the editor's tileset workshop.");
    }

    /** The tileset's own name, unless a picture of that name is there and is not its atlas, as its example may be. */
    private String atlasName(Path json) {
        Path usual = json.resolveSibling(Disk.stem(json) + ".png");
        Path spare = json.resolveSibling(Disk.stem(json) + ".atlas.png");
        boolean isExample = options.examples.files(sources).stream()
                .map(Disk::path)
                .anyMatch(file -> Disk.stem(file).equalsIgnoreCase(Disk.stem(json))
                        && Disk.extension(file).equals("png"));
        boolean taken = Files.exists(usual) && (isExample || !Files.exists(json) || Files.exists(spare));
        return String.valueOf((taken ? spare : usual).getFileName());
    }
}
