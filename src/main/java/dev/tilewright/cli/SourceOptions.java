package dev.tilewright.cli;

import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import picocli.CommandLine.Parameters;

/** Says which tileset a command works on. */
final class SourceOptions {
    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            description =
                    "A bundled name (overworld, dungeon), a tileset (.json), a Gumin tileset (.xml) or a saved map (.twmap).")
    String source = "";

    Tileset tileset() {
        return Sources.tileset(source);
    }
}
