package dev.tilewright.editor.layers;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Background;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.formats.Recipes;
import dev.tilewright.formats.Sources;
import dev.tilewright.layers.LayerEdits;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Recipe;
import dev.tilewright.layers.Role;
import dev.tilewright.layers.Stage;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.swing.JComponent;

/** What can be done to the generators. Each change is one undo step. */
record StageCommands(Workbench bench, StageForms forms, Value<String> chosen) {
    Recipe recipe() {
        return LayerEdits.recipeOf(bench.map.frame());
    }

    /** The generator that was chosen, if it is on the sheet in hand, or else the first that is. */
    Stage stage() {
        List<Stage> inHand =
                recipe().stagesOn(bench.map.layers().map(LayeredMap::active).orElse(Stage.GROUND));
        return inHand.stream()
                .filter(stage -> stage.name().equals(chosen.get()))
                .findFirst()
                .orElse(inHand.get(0));
    }

    void choose(Stage stage) {
        if (!stage.sheet().equals(stage().sheet())) {
            bench.perform("Choose " + stage.name(), LayerEdits.activate(stage.sheet()));
        }
        chosen.set(stage.name());
    }

    void show(Stage stage, boolean shown) {
        bench.perform((shown ? "Show " : "Hide ") + stage.name(), LayerEdits.show(stage.name(), shown));
    }

    /** A decoration can lie on anything, but the others need a plan above them, or nothing. */
    void offerAdding(JComponent button) {
        Stage stage = stage();
        Optional<Stage> plan = Optional.of(stage);
        while (plan.isPresent() && plan.get().role() != Role.PLAN) {
            plan = parentOf(plan.get());
        }
        Optional<Stage> above = plan;
        String where = above.map(parent -> " under " + parent.name()).orElse(" for the Whole Map") + "…";
        Tileset ground = recipe().ground();
        new Choices("layers.add")
                .add(
                        "Decoration on " + stage.name() + "…",
                        () -> add(
                                Role.DECORATION,
                                Optional.of(stage),
                                Sources.tileset(Sources.decorationNames().get(0))))
                .add("Ground" + where, () -> add(Role.GROUND, above, ground))
                .add(
                        "Plan" + where,
                        () -> add(Role.PLAN, above, above.map(Stage::tileset).orElse(ground)))
                .showUnder(button);
    }

    private Optional<Stage> parentOf(Stage stage) {
        return stage.parent().map(recipe()::stage);
    }

    private void add(Role role, Optional<Stage> parent, Tileset tileset) {
        forms.open(
                Proposals.of(recipe(), role, parent, tileset),
                parent,
                "Add",
                stage -> change("Add " + stage.name(), recipe -> recipe.adding(stage)));
    }

    void configure() {
        Stage old = stage();
        forms.open(old, parentOf(old), "Apply", stage -> {
            if (!stage.equals(old)) {
                change("Change " + stage.name(), recipe -> recipe.replacing(old.name(), stage));
                chosen.set(stage.name());
            }
        });
    }

    boolean canMove(int by) {
        List<Stage> siblings = recipe().children(stage().parent());
        int place = siblings.indexOf(stage()) + by;
        return place >= 0 && place < siblings.size();
    }

    void move(int by) {
        String name = stage().name();
        chosen.set(name);
        bench.perform("Move " + name, LayerEdits.changeRecipe(recipe -> recipe.moving(name, by)));
    }

    void remove() {
        String name = stage().name();
        bench.perform("Remove " + name, LayerEdits.changeRecipe(recipe -> recipe.without(name)));
    }

    private void change(String step, UnaryOperator<Recipe> change) {
        // Tried here first, so that a complaint comes while the form can still be corrected.
        Recipe unused = change.apply(recipe());
        bench.perform(step, LayerEdits.changeRecipe(change));
    }

    /** At the map's present size. */
    void save(JComponent owner) {
        Topology size = bench.map.ground().topology();
        Recipe recipe = recipe().sized(size.width(), size.height());
        forms.files()
                .save("Save Recipe", "Recipes", recipe.name(), "json")
                .ifPresent(path ->
                        Background.export(owner, path, progress -> Recipes.write(recipe, path), bench::announceExport));
    }
}
