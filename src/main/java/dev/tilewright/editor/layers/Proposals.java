package dev.tilewright.editor.layers;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.layers.Filling;
import dev.tilewright.layers.Recipe;
import dev.tilewright.layers.Role;
import dev.tilewright.layers.Stage;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Generators that work as they are, for the designer to start from. */
final class Proposals {
    private Proposals() {}

    /** One that runs on all of its parent, under a name that the recipe does not have yet. */
    static Stage of(Recipe recipe, Role role, Optional<Stage> parent, Tileset tileset) {
        String name = Stream.iterate(1, number -> number + 1)
                .map(number -> Sentences.of(role) + (number == 1 ? "" : " " + number))
                .filter(unused -> recipe.find(unused).isEmpty())
                .findFirst()
                .orElseThrow();
        Optional<String> neutral = recipe.stages().stream()
                .filter(other -> other.tileset().equals(tileset))
                .flatMap(other -> other.filling().neutral().stream())
                .findFirst()
                .or(() -> neutralOf(tileset));
        return new Stage(
                name,
                role,
                parent.map(Stage::name),
                parent.isPresent() ? Map.of(MetaTree.ROOT, MetaTree.ROOT) : Map.of(),
                1,
                true,
                new Filling(tileset, neutral));
    }

    /** The stage on another tileset. It keeps each of its parts whose tiles that tileset has too. */
    static Stage moved(Stage stage, Tileset tileset) {
        Predicate<String> known = tile -> tileset.tree().find(tile) != MetaTree.NONE;
        Filling old = stage.filling();
        Map<String, String> on = new LinkedHashMap<>(stage.on());
        on.replaceAll((theirs, own) -> known.test(own) ? own : MetaTree.ROOT);
        Filling filling = new Filling(
                tileset,
                old.neutral()
                        .filter(tile -> known.test(tile) && spreads(tileset, tile))
                        .or(() -> neutralOf(tileset)),
                Map.of(),
                Map.of(),
                old.border().filter(border -> known.test(border.tile())),
                old.plantings().stream()
                        .filter(planting -> known.test(planting.tile()))
                        .toList(),
                old.rules().stream()
                        .filter(rule -> isAccepted(() -> rule.withNames(tileset.tree()::known)))
                        .toList(),
                old.steps().stream()
                        .filter(step -> isAccepted(() -> step.withNames(tileset.tree()::known)))
                        .toList(),
                new Filling.Fallback(
                        old.fallback().tile().filter(known), old.fallback().minimum()));
        return new Stage(stage.name(), stage.role(), stage.parent(), on, stage.scale(), stage.smooth(), filling);
    }

    /** A tile that can fill an area, and if there is one, that shows nothing. The root always does as a last resort. */
    private static Optional<String> neutralOf(Tileset tileset) {
        return IntStream.range(0, tileset.terminals().size())
                .boxed()
                .sorted(Comparator.comparing(tile ->
                        !tileset.terminals().get(tile).looks().get(0).picture().isClear()))
                .map(tileset.tree()::name)
                .filter(tile -> spreads(tileset, tile))
                .findFirst()
                .or(() -> Optional.of(MetaTree.ROOT));
    }

    private static boolean spreads(Tileset tileset, String tile) {
        return isAccepted(() -> new Filling(tileset, Optional.of(tile)));
    }

    private static boolean isAccepted(Supplier<?> making) {
        try {
            Object unused = making.get();
            return true;
        } catch (BadInputException refused) {
            return false;
        }
    }
}
