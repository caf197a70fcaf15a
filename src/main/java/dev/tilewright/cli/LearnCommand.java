package dev.tilewright.cli;

import dev.tilewright.core.BadInputException;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.tileset.TilesetWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Learns a tileset and saves it, with its examples, as JSON beside a PNG atlas. */
@Command(
        name = "learn",
        description = "Learn a tileset from pictures or maps.",
        sortOptions = false,
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  tilewright learn meadow.png --symmetry 2 --ground -o meadow.json",
            "  tilewright learn level1.png level2.png --tile-size 16 --edges -o levels.json"
        })
final class LearnCommand implements Runnable {
    @Parameters(
            arity = "1..*",
            paramLabel = "EXAMPLE",
            description = "Pictures or maps. Any other source is converted.")
    List<String> sources = new ArrayList<>();

    @Option(
            names = {"-o", "--output"},
            required = true,
            paramLabel = "SET.json",
            description = "The tileset to write.")
    String output = "";

    @Mixin
    TilesetOptions options = new TilesetOptions();

    @Override
    public void run() {
        Path json = Disk.path(output);
        if (!Disk.extension(json).equals("json")) {
            throw new BadInputException("a tileset's name must end in .json.").in(json);
        }
        Staging.requireWritable(json);
        TilesetWriter.write(options.tileset(sources), json, atlasName(json));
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
