package dev.tilewright.formats;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Anchor;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.recipe.RecipeSyntax;
import dev.tilewright.formats.tileset.TilesetReader;
import dev.tilewright.formats.tileset.TilesetWriter;
import dev.tilewright.layers.Recipe;
import dev.tilewright.learn.Cutter;
import dev.tilewright.learn.Learner;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.Symmetries;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;

/** Loads and saves recipes with the tilesets that they name. Every failure is a {@link BadInputException}. */
public final class Recipes {
    private static final List<String> BUNDLED = List.of("world", "crypt");
    private static final List<String> OPTIONS = List.of("subset", "patternSize", "symmetry", "tileSize");
    private static final Map<String, Recipe> READ = new ConcurrentHashMap<>();

    private final Folder folder;
    private final Function<String, Path> locator;

    /** Generators that name the same source with the same options share one tileset. */
    private final Map<List<?>, Tileset> loaded = new HashMap<>();

    private Recipes(Folder folder, Function<String, Path> locator) {
        this.folder = folder;
        this.locator = locator;
    }

    public static List<String> bundledNames() {
        return BUNDLED;
    }

    /** A bundled recipe by its name, or the one in a file; none if the source is something else. */
    public static Optional<Recipe> find(String nameOrPath) {
        String name = Names.fold(nameOrPath);
        if (!BUNDLED.contains(name)) {
            return find(Disk.path(nameOrPath));
        }
        return Optional.of(READ.computeIfAbsent(
                name,
                key -> Disk.naming(
                        name,
                        () -> RecipeSyntax.read(
                                Json.parse(Sources.resource(name + ".json")),
                                name,
                                new Recipes(Sources::resource, Disk::path)::tileset))));
    }

    public static Optional<Recipe> find(Path file) {
        return recipeIn(file).map(document -> read(document, file));
    }

    static Recipe read(Json document, Path file) {
        Recipes sources = new Recipes(Folder.beside(file), name -> Folder.locate(file, name));
        return Disk.naming(file, () -> RecipeSyntax.read(document, Disk.stem(file), sources::tileset));
    }

    private static Optional<Json> recipeIn(Path file) {
        return Disk.extension(file).equals("json") && Files.isRegularFile(file)
                ? Optional.of(Disk.naming(file, () -> Json.parse(Disk.read(file))))
                        .filter(RecipeSyntax::recognises)
                : Optional.empty();
    }

    private Tileset tileset(Json generator) {
        Json source = generator.get("tileset");
        if (source.isObject()) {
            return TilesetReader.inline(source, generator.get("name").text(), folder);
        }
        List<Optional<Object>> key = Stream.concat(Stream.of("tileset"), OPTIONS.stream())
                .map(option -> generator.find(option).map(Json::plain))
                .toList();
        return loaded.computeIfAbsent(key, unseen -> load(source, generator));
    }

    private Tileset load(Json source, Json generator) {
        String name = source.text();
        Optional<String> subset = generator.find("subset").map(Json::text);
        Optional<Integer> patternSize =
                generator.find("patternSize").map(size -> size.whole(Lesson.PAIRS, Lesson.LARGEST_PATTERN));
        Optional<Integer> symmetry = generator.find("symmetry").map(count -> count.whole(1, Symmetries.ALL.size()));
        Optional<Integer> tileSize = generator.find("tileSize").map(pixels -> pixels.whole(1, Short.MAX_VALUE));
        boolean learns = patternSize.isPresent() || symmetry.isPresent() || tileSize.isPresent();
        return source.blaming(() -> {
            if (!learns && Sources.isBundled(name)) {
                return Sources.tileset(name, subset);
            }
            Path file = locator.apply(name);
            if (BUNDLED.contains(Names.fold(name)) || recipeIn(file).isPresent()) {
                throw new BadInputException(
                        Names.quote(name) + " is a recipe, but a generator needs a tileset or an example.");
            }
            if (!learns) {
                return Sources.tileset(file, subset);
            }
            Lesson lesson = Sources.lesson(
                            file,
                            tileSize.map(side -> new Cutter(side, side, 0, 0)).orElse(Cutter.pixels()))
                    .orElseThrow(() -> new BadInputException(
                            "\"patternSize\", \"symmetry\" and \"tileSize\" are for examples, and " + Names.quote(name)
                                    + " is none."));
            Lesson sized = patternSize.map(lesson::withPatternSize).orElse(lesson);
            return Disk.naming(
                    file,
                    () -> Learner.learn(symmetry.map(count -> sized.withTransforms(Symmetries.first(count)))
                            .orElse(sized)));
        });
    }

    /** Writes the recipe, and beside it each of its tilesets that is not bundled. All of the files appear, or none. */
    public static void write(Recipe recipe, Path file) {
        try (Staging staging = new Staging()) {
            Map<Tileset, String> references = new HashMap<>();
            Map<String, Object> document = RecipeSyntax.write(
                    recipe,
                    tileset -> references.computeIfAbsent(tileset, unseen -> {
                        if (Sources.isBundled(tileset.name())
                                && Sources.tileset(tileset.name()).equals(tileset)) {
                            return tileset.name();
                        }
                        String stem = Disk.stem(file) + "-tiles-" + (references.size() + 1);
                        TilesetWriter writer = new TilesetWriter(tileset, Anchor.at(file));
                        staging.write(file.resolveSibling(stem + ".json"), writer.json(stem + ".png"));
                        staging.write(file.resolveSibling(stem + ".png"), writer.atlas());
                        return stem + ".json";
                    }));
            staging.write(file, out -> out.write(JsonText.document(document).getBytes(StandardCharsets.UTF_8)));
            staging.commit();
        }
    }
}
