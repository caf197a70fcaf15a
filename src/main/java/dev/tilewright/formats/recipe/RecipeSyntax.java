package dev.tilewright.formats.recipe;

import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Words;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.formats.json.Signature;
import dev.tilewright.formats.rules.MapRuleSyntax;
import dev.tilewright.layers.Filling;
import dev.tilewright.layers.Recipe;
import dev.tilewright.layers.Role;
import dev.tilewright.layers.Stage;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Reads and writes a recipe and its tree of generators. Each complaint names the line and column at fault. */
public final class RecipeSyntax {
    private static final Signature SIGNATURE = new Signature("recipe", 1);
    private static final Names KEYS =
            new Names("key of a recipe", List.of("format", "version", "name", "size", "generators", "steps", "rules"));
    private static final Names STAGE_KEYS = new Names(
            "key of a generator",
            List.of(
                    "name",
                    "role",
                    "on",
                    "scale",
                    "smooth",
                    "tileset",
                    "subset",
                    "patternSize",
                    "symmetry",
                    "tileSize",
                    "neutral",
                    "weights",
                    "patches",
                    "border",
                    "place",
                    "rules",
                    "steps",
                    "fallback",
                    "minimum",
                    "children"));

    private final Function<Json, Tileset> tilesets;
    private final List<Stage> stages = new ArrayList<>();

    private RecipeSyntax(Function<Json, Tileset> tilesets) {
        this.tilesets = tilesets;
    }

    public static boolean recognises(Json document) {
        return SIGNATURE.marks(document);
    }

    /** The function gives the tileset that a generator's object names. */
    public static Recipe read(Json written, String fallbackName, Function<Json, Tileset> tilesets) {
        SIGNATURE.check(written);
        Json document = written.withKeys(KEYS);
        String name = document.find("name").map(Json::text).orElse(fallbackName);
        int[] size = FillingSyntax.size(document.get("size"), Limits.CELLS);
        document.get("size").blaming(() -> Topology.flat(size[0], size[1]));
        RecipeSyntax syntax = new RecipeSyntax(tilesets);
        Json generators = document.get("generators");
        generators.items().forEach(stage -> syntax.readStage(stage, Optional.empty()));
        Recipe bare = generators.blaming(() -> new Recipe(name, size[0], size[1], syntax.stages, List.of(), List.of()));
        Names ground = Names.of(bare.ground().tree());
        return new Recipe(
                name,
                size[0],
                size[1],
                bare.stages(),
                StepSyntax.read(document, ground),
                FillingSyntax.rules(document, ground));
    }

    private void readStage(Json written, Optional<Stage> parent) {
        Json object = written.withKeys(STAGE_KEYS);
        if (stages.size() == Recipe.MOST_STAGES) {
            throw object.error("the recipe is past the limit of " + Recipe.MOST_STAGES + " generators.");
        }
        String name = object.get("name").text();
        if (stages.stream().anyMatch(other -> other.name().equals(name))) {
            throw object.get("name").error("two generators are named " + Names.quote(name) + ". Rename one.");
        }
        Role role = object.find("role").map(RecipeSyntax::role).orElse(Role.GROUND);
        Filling filling = FillingSyntax.read(object, tilesets.apply(object));
        Map<String, String> on = object.find("on")
                .map(claims -> on(claims, parent, filling.tileset()))
                .orElse(Map.of());
        int scale = object.find("scale")
                .map(number -> number.whole(1, Stage.LARGEST_SCALE))
                .orElse(1);
        boolean smooth = object.find("smooth").map(Json::flag).orElse(true);
        Stage stage = object.blaming(() -> {
            Stage read = new Stage(name, role, parent.map(Stage::name), on, scale, smooth, filling);
            parent.ifPresent(above -> Recipe.checkChild(read, above));
            return read;
        });
        stages.add(stage);
        object.itemsOf("children").forEach(child -> readStage(child, Optional.of(stage)));
    }

    private static Role role(Json role) {
        String typed = role.text();
        return role.blaming(() -> Words.parse(typed, Role.class));
    }

    private static Map<String, String> on(Json claims, Optional<Stage> parent, Tileset tileset) {
        Names theirs = Names.of(parent.orElseThrow(
                        () -> claims.error("a generator at the top covers the whole map, so it has no \"on\"."))
                .tileset()
                .tree());
        Names own = Names.of(tileset.tree());
        Map<String, String> on = new LinkedHashMap<>();
        if (claims.isObject()) {
            claims.members()
                    .forEach((tile, wanted) ->
                            on.put(wanted.blaming(() -> theirs.spelling(tile)), wanted.spelledAs(own)));
        } else {
            claims.oneOrMany().forEach(tile -> on.put(tile.spelledAs(theirs), MetaTree.ROOT));
        }
        return on;
    }

    /** The function gives the name by which the file is to refer to a tileset. */
    public static Map<String, Object> write(Recipe recipe, Function<Tileset, String> references) {
        Map<String, Object> document = SIGNATURE.begin();
        document.put("name", recipe.name());
        document.put("size", List.of(recipe.width(), recipe.height()));
        document.put("generators", writeChildren(recipe, Optional.empty(), references));
        FillingSyntax.putAny(document, "steps", StepSyntax.write(recipe.steps()));
        FillingSyntax.putAny(document, "rules", MapRuleSyntax.write(recipe.rules()));
        return document;
    }

    private static List<Object> writeChildren(
            Recipe recipe, Optional<String> parent, Function<Tileset, String> references) {
        List<Object> written = new ArrayList<>();
        for (Stage stage : recipe.children(parent)) {
            Map<String, Object> object = JsonText.object("name", stage.name());
            object.put("role", Words.of(stage.role()));
            parent.ifPresent(any -> object.put("on", stage.on()));
            if (stage.role() == Role.PLAN) {
                object.put("scale", stage.scale());
                object.put("smooth", stage.smooth());
            }
            object.put("tileset", references.apply(stage.tileset()));
            FillingSyntax.write(stage.filling(), object);
            FillingSyntax.putAny(object, "children", writeChildren(recipe, Optional.of(stage.name()), references));
            written.add(object);
        }
        return written;
    }
}
