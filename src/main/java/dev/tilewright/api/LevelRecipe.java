package dev.tilewright.api;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Document;
import dev.tilewright.formats.Recipes;
import dev.tilewright.formats.io.Names;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Recipe;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * A recipe for layered levels: generators that fill each other's regions, from the coarse layout to the decorations.
 * Immutable, so threads may share one.
 *
 * <pre>{@code
 * LevelRecipe.bundled("world").newLevel().generate(7).save(Path.of("world.tmx"));
 * }</pre>
 */
public final class LevelRecipe {
    private final Recipe recipe;

    private LevelRecipe(Recipe recipe) {
        this.recipe = recipe;
    }

    /**
     * A recipe that comes with Tilewright: {@code "world"} or {@code "crypt"}.
     *
     * @throws TilewrightException if there is none of that name
     */
    public static LevelRecipe bundled(String name) {
        return TilewrightException.translating(() ->
                new LevelRecipe(Recipes.find(new Names("bundled recipe", Recipes.bundledNames()).spelling(name))
                        .orElseThrow()));
    }

    /**
     * The recipe in a {@code .json} file.
     *
     * @throws TilewrightException if the file cannot be read, is faulty or holds something else
     */
    public static LevelRecipe load(Path file) {
        return TilewrightException.translating(() -> new LevelRecipe(Recipes.find(file)
                .orElseThrow(() -> new BadInputException(
                                Files.exists(file) ? "this is no recipe." : "there is no such file.")
                        .in(file))));
    }

    /** An empty level of the size that the recipe states. Its tiles are those of the recipe's ground. */
    public Level newLevel() {
        return newLevel(recipe.width(), recipe.height());
    }

    /**
     * The same at another size, in cells.
     *
     * @throws TilewrightException if a side is below 1, or the level is past 4096x4096 cells or too large for the heap
     */
    public Level newLevel(int width, int height) {
        return TilewrightException.translating(() ->
                new Level(new Tiles(recipe.ground()), new Document(LayeredMap.blank(recipe.sized(width, height), 0))));
    }
}
