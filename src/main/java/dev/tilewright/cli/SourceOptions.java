package dev.tilewright.cli;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Recipes;
import dev.tilewright.layers.Recipe;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** Says which tileset a command works on. */
final class SourceOptions {
    @Parameters(
            index = "0",
            paramLabel = "SOURCE",
            description =
                    "A bundled name (overworld, dungeon, arena, town3d), a recipe (world, crypt), a tileset or recipe file (.json), a saved map (.twmap), an example (.png, .vox), a folder of .vox modules, or a file of Gumin's, MarkovJunior, Tiled, LDtk or HSWFC.")
    String source = "";

    @Mixin
    TilesetOptions options = new TilesetOptions();

    Tileset tileset() {
        return options.tileset(List.of(source));
    }

    /** The recipe, if the source is one. */
    Optional<Recipe> recipe() {
        Optional<Recipe> recipe = Recipes.find(source);
        if (recipe.isPresent() && !options.isUnused()) {
            throw new BadInputException("a recipe states the options of each of its tilesets itself.").in(source);
        }
        return recipe;
    }
}
