package dev.tilewright.cli;

import dev.tilewright.core.tiles.Tileset;
import java.util.List;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Says which tileset a command works on. */
final class SourceOptions {
    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            description =
                    "A bundled name (overworld, dungeon), a tileset (.json), a saved map (.twmap), an example picture (.png), or a file of Gumin's, Tiled, LDtk or HSWFC.")
    String source = "";

    @Mixin
    TilesetOptions options = new TilesetOptions();

    Tileset tileset() {
        return options.tileset(List.of(source));
    }
}
