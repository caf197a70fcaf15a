package dev.tilewright.cli;

import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says which tileset a command works on. */
final class SourceOptions {
    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            description =
                    "A bundled name (overworld, dungeon), a tileset (.json), a Gumin tileset (.xml) or a saved map (.twmap), for its tileset.")
    String source = "";

    @Option(names = "--subset", paramLabel = "NAME", description = "Use only this subset of a Gumin tileset.")
    @Nullable
    String subset;

    Tileset tileset() {
        return Sources.tileset(source, Optional.ofNullable(subset));
    }
}
