package dev.tilewright.formats.recipe;

import dev.tilewright.core.Limits;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.layers.Carving;
import dev.tilewright.layers.Pruning;
import dev.tilewright.layers.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The post-processing under a generator's or a recipe's key "steps". */
final class StepSyntax {
    private static final Names KINDS = new Names("step", List.of("prune", "carve"));
    private static final Names PRUNE_KEYS = new Names("key of a prune step", List.of("step", "tile", "least", "into"));
    private static final Names CARVE_KEYS =
            new Names("key of a carve step", List.of("step", "join", "with", "over", "width", "through"));
    private static final int MOST_STEPS = 64;

    private StepSyntax() {}

    static List<Step> read(Json owner, Names tiles) {
        return FillingSyntax.items(owner, "steps", MOST_STEPS).stream()
                .map(step -> step.need("step").spelledAs(KINDS).equals("prune")
                        ? pruning(step.withKeys(PRUNE_KEYS), tiles)
                        : carving(step.withKeys(CARVE_KEYS), tiles))
                .toList();
    }

    private static Step pruning(Json object, Names tiles) {
        return new Pruning(
                object.get("tile").spelledAs(tiles),
                object.get("least").whole(1, Limits.CELLS),
                object.get("into").spelledAs(tiles));
    }

    private static Step carving(Json object, Names tiles) {
        Map<String, Integer> costs = new LinkedHashMap<>();
        object.get("over")
                .members()
                .forEach((tile, cost) ->
                        costs.put(cost.blaming(() -> tiles.spelling(tile)), cost.whole(1, Carving.DEAREST)));
        int width = FillingSyntax.whole(object, "width", 1, Carving.WIDEST);
        if (width % 2 == 0) {
            throw object.get("width").error("the width must be odd.");
        }
        return new Carving(
                object.get("join").spelledAs(tiles),
                object.get("with").spelledAs(tiles),
                costs,
                width,
                FillingSyntax.flag(object, "through"));
    }

    static List<Map<String, Object>> write(List<Step> steps) {
        return steps.stream()
                .map(step -> step instanceof Pruning pruning ? write(pruning) : write((Carving) step))
                .toList();
    }

    private static Map<String, Object> write(Pruning pruning) {
        Map<String, Object> object = JsonText.object("step", "prune");
        object.put("tile", pruning.tile());
        object.put("least", pruning.least());
        object.put("into", pruning.result());
        return object;
    }

    private static Map<String, Object> write(Carving carving) {
        Map<String, Object> object = JsonText.object("step", "carve");
        object.put("join", carving.join());
        object.put("with", carving.result());
        object.put("over", carving.costs());
        object.put("width", carving.width());
        object.put("through", carving.through());
        return object;
    }
}
