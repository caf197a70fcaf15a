package dev.tilewright.layers;

import dev.tilewright.core.edit.Edit;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Frame;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.edit.Translation;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Cell;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.roaringbitmap.RoaringBitmap;

/** What the designer can do to the layers of a map, as edits of the document. */
public final class LayerEdits {
    private LayerEdits() {}

    /** Puts a sheet in hand, so that the tools and the tree work on it. */
    public static Edit activate(String sheet) {
        return edit(layers -> layers.activating(sheet));
    }

    /** Makes an edit to the ground of any map, taking it in hand first if another sheet is. */
    public static Edit onGround(Edit edit) {
        return draft -> {
            if (LayeredMap.of(draft.settings())
                    .filter(layers -> !layers.holdsGround())
                    .isPresent()) {
                activate(Stage.GROUND).applyTo(draft);
            }
            return edit.applyTo(draft);
        };
    }

    public static Edit show(String stage, boolean shown) {
        return edit(layers -> {
            Set<String> hidden = new HashSet<>(layers.hidden());
            hidden.remove(stage);
            if (!shown) {
                hidden.add(stage);
            }
            return new LayeredMap(layers.recipe(), layers.sheets(), layers.active(), hidden);
        });
    }

    /** Fills the stage's regions that touch these cells of its sheet in another way. Paint and locks stay. */
    public static Edit reroll(String stage, RoaringBitmap cells) {
        return edit(layers -> {
            Predicate<Parcel> isMeant = parcel -> RoaringBitmap.intersects(parcel.cells(), cells);
            return layers.changing((name, sheet) -> {
                        Map<String, List<Parcel>> parcels = new LinkedHashMap<>(sheet.parcels());
                        parcels.computeIfPresent(
                                stage,
                                (same, all) -> all.stream()
                                        .map(parcel ->
                                                isMeant.test(parcel) ? parcel.with(parcel.roll() + 1, false) : parcel)
                                        .toList());
                        return new Sheet(sheet.map(), parcels);
                    })
                    .assembled(Set.of(), (other, parcel) -> other.name().equals(stage) && isMeant.test(parcel));
        });
    }

    /** Locks or unlocks the stage's region at a cell of its sheet, with all that was generated within it. */
    public static Edit lock(String stageName, int cell, boolean locked) {
        return edit(layers -> {
            Stage stage = layers.recipe().stage(stageName);
            Sheet own = layers.sheet(stage.sheet());
            Optional<Parcel> region = own.parcelAt(stageName, cell);
            Set<String> below = layers.recipe().subtree(stage).map(Stage::sheet).collect(Collectors.toSet());
            return layers.changing((name, sheet) -> {
                if (region.isEmpty() || !below.contains(name)) {
                    return sheet;
                }
                TileMap map = sheet.map();
                Topology grid = map.topology();
                int factor = stage.scale() / layers.scaleOf(name);
                return sheet.with(map.withStates(at ->
                        region.get().contains(own.map().topology().cell(grid.x(at) / factor, grid.y(at) / factor))
                                ? Cell.withLock(map.state(at), locked)
                                : map.state(at)));
            });
        });
    }

    /**
     * Adds, removes, reorders or configures stages. Only the regions that this changes are filled again, and a sheet keeps
     * its paint as long as it keeps its name and scale. A map without layers becomes the one ground stage of a recipe.
     */
    public static Edit changeRecipe(UnaryOperator<Recipe> change) {
        return edit(layers -> {
            Recipe before = layers.recipe();
            Recipe after = change.apply(before);
            Map<String, Sheet> kept = new HashMap<>();
            Set<String> hidden = new HashSet<>();
            for (Stage stage : after.stages()) {
                if (layers.sheets().containsKey(stage.sheet()) && layers.scaleOf(stage.sheet()) == stage.scale()) {
                    kept.computeIfAbsent(
                            stage.sheet(), name -> carried(layers.sheet(name), stage, before.find(stage.name())));
                }
                if (before.find(stage.name()).isEmpty()
                        ? stage.role() == Role.PLAN
                        : layers.hidden().contains(stage.name())) {
                    hidden.add(stage.name());
                }
            }
            return new LayeredMap(
                            after, kept, kept.containsKey(layers.active()) ? layers.active() : Stage.GROUND, hidden)
                    .withMissingSheets()
                    .assembled(
                            Set.copyOf(after.sheets()),
                            (stage, parcel) -> before.find(stage.name())
                                            .filter(old -> old.filling().equals(stage.filling()))
                                            .isEmpty()
                                    || (stage.role() == Role.GROUND
                                            && !before.steps().equals(after.steps())));
        });
    }

    private static Sheet carried(Sheet sheet, Stage stage, Optional<Stage> before) {
        Tileset tileset = stage.tileset();
        TileMap map = sheet.map();
        if (!map.tileset().equals(tileset)) {
            return new Sheet(new Translation(map.tileset(), tileset).map(map), Map.of());
        }
        Weights wanted = stage.filling().tuning(tileset.tree().weights());
        boolean retuned = stage.role() != Role.GROUND
                && before.filter(old ->
                                old.filling().tuning(tileset.tree().weights()).equals(wanted))
                        .isEmpty();
        return retuned ? sheet.with(map.withSettings(map.settings().withWeights(wanted))) : sheet;
    }

    /** The recipe that a map has, or would start with. */
    public static Recipe recipeOf(Frame frame) {
        return LayeredMap.of(frame.settings())
                .map(LayeredMap::recipe)
                .orElseGet(() -> new Recipe(
                        frame.tileset().name(),
                        frame.topology().width(),
                        frame.topology().height(),
                        List.of(new Stage(
                                "ground",
                                Role.GROUND,
                                Optional.empty(),
                                Map.of(),
                                1,
                                true,
                                new Filling(frame.tileset(), Optional.empty()))),
                        List.of(),
                        List.of()));
    }

    private static Edit edit(UnaryOperator<LayeredMap> change) {
        return draft -> {
            TileMap map = draft.map();
            LayeredMap.requireFlat(map.topology());
            LayeredMap layers = LayeredMap.of(map.settings())
                    .or(() -> LayeredMap.of(LayeredMap.restored(
                                    recipeOf(draft.frame()),
                                    Map.of(Stage.GROUND, map),
                                    Set.of(),
                                    (stage, parcel) -> parcel)
                            .settings()))
                    .orElseThrow();
            return Edits.restore(change.apply(layers.settled(map)).inHand()).applyTo(draft);
        };
    }
}
