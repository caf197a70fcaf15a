package dev.tilewright.layers;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A tree of stages, from the coarse layout to the last decoration. All its ground stages share one tileset.
 *
 * @param width the size of a new map, unless another is asked for
 * @param stages each after its parent. Where two on the ground claim a cell, the later gets it, and later decorations
 *     lie on top.
 * @param steps for the last pass, over the whole ground
 * @param rules for that pass too, besides those of the ground's tileset
 */
public record Recipe(String name, int width, int height, List<Stage> stages, List<Step> steps, List<MapRule> rules) {
    public static final int MOST_STAGES = 64;

    public Recipe {
        checkTree(stages);
        stages = Union.onOneGround(stages);
        steps = List.copyOf(steps);
        rules = List.copyOf(rules);
        MetaTree ground = firstGround(stages).tileset().tree();
        steps.forEach(step -> step.withNames(ground::known));
        rules.forEach(rule -> rule.withNames(ground::known));
    }

    private static void checkTree(List<Stage> stages) {
        if (stages.size() > MOST_STAGES) {
            throw new BadInputException("the recipe is past the limit of " + MOST_STAGES + " generators.");
        }
        Map<String, Stage> earlier = new HashMap<>();
        for (Stage stage : stages) {
            stage.parent().ifPresent(name -> {
                Stage parent = earlier.get(name);
                if (parent == null) {
                    throw new BadInputException("\"" + stage.name() + "\" must come after \"" + name + "\".");
                }
                checkChild(stage, parent);
            });
            if (earlier.put(stage.name(), stage) != null) {
                throw new BadInputException("two generators are named \"" + stage.name() + "\". Rename one.");
            }
        }
        firstGround(stages);
    }

    /** Refuses a stage that cannot run under that parent. */
    public static void checkChild(Stage stage, Stage parent) {
        if (parent.role() != Role.PLAN && stage.role() != Role.DECORATION) {
            throw new BadInputException("only decorations can lie on \"" + parent.name() + "\". Make it a plan, or \""
                    + stage.name() + "\" a decoration.");
        }
        if (parent.scale() % stage.scale() != 0) {
            throw new BadInputException(
                    "the scale of \"" + stage.name() + "\" must divide its parent's, which is " + parent.scale() + ".");
        }
        stage.on().keySet().forEach(parent.tileset().tree()::known);
    }

    private static Stage firstGround(List<Stage> stages) {
        return stages.stream()
                .filter(stage -> stage.role() == Role.GROUND)
                .findFirst()
                .orElseThrow(() -> new BadInputException("a recipe needs at least one generator of ground."));
    }

    /** The tileset of the finished ground. */
    public Tileset ground() {
        return firstGround(stages).tileset();
    }

    public Stage stage(String stageName) {
        return find(stageName)
                .orElseThrow(() -> new BadInputException("there is no generator named \"" + stageName + "\"."));
    }

    public Optional<Stage> find(String stageName) {
        return stages.stream().filter(stage -> stage.name().equals(stageName)).findFirst();
    }

    /** The stages under this one, or with none given, those at the top. */
    public List<Stage> children(Optional<String> parent) {
        return stages.stream().filter(stage -> stage.parent().equals(parent)).toList();
    }

    /** The stage and all below it, each before its children. */
    public Stream<Stage> subtree(Stage top) {
        return Stream.concat(
                Stream.of(top), children(Optional.of(top.name())).stream().flatMap(this::subtree));
    }

    /** In the order in which they are filled: plans, the ground, decorations. */
    public List<String> sheets() {
        return stages.stream()
                .sorted(Comparator.comparing(Stage::role))
                .map(Stage::sheet)
                .distinct()
                .toList();
    }

    public List<Stage> stagesOn(String sheet) {
        return stages.stream().filter(stage -> stage.sheet().equals(sheet)).toList();
    }

    public Recipe sized(int newWidth, int newHeight) {
        return new Recipe(name, newWidth, newHeight, stages, steps, rules);
    }

    /** With a stage after its siblings. */
    public Recipe adding(Stage stage) {
        return withStages(Stream.concat(stages.stream(), Stream.of(stage))).inTreeOrder(UnaryOperator.identity());
    }

    /** With another stage, perhaps of another name, in the place of this one. */
    public Recipe replacing(String stageName, Stage other) {
        return withStages(stages.stream().map(stage -> {
            if (stage.parent().equals(Optional.of(stageName))) {
                return stage.under(other.name(), UnaryOperator.identity());
            }
            return stage.name().equals(stageName) ? other : stage;
        }));
    }

    /** Without a stage and all below it. */
    public Recipe without(String stageName) {
        List<Stage> gone = subtree(stage(stageName)).toList();
        return withStages(stages.stream().filter(stage -> !gone.contains(stage)));
    }

    /** With a stage so many places later among its siblings, as far as they go. */
    public Recipe moving(String stageName, int by) {
        Stage moved = stage(stageName);
        return inTreeOrder(siblings -> {
            List<Stage> order = new ArrayList<>(siblings);
            if (order.remove(moved)) {
                order.add(Math.max(0, Math.min(order.size(), siblings.indexOf(moved) + by)), moved);
            }
            return order;
        });
    }

    private Recipe inTreeOrder(UnaryOperator<List<Stage>> arrange) {
        return withStages(below(Optional.empty(), arrange));
    }

    private Stream<Stage> below(Optional<String> parent, UnaryOperator<List<Stage>> arrange) {
        return arrange.apply(children(parent)).stream()
                .flatMap(stage -> Stream.concat(Stream.of(stage), below(Optional.of(stage.name()), arrange)));
    }

    /** The same with another version of the ground's tileset, in which tiles go by these names. */
    Recipe onGround(Tileset other, UnaryOperator<String> newName) {
        return new Recipe(
                name,
                width,
                height,
                Union.moved(stages, ground(), other, newName),
                steps.stream().map(step -> step.withNames(newName)).toList(),
                rules.stream().map(rule -> rule.withNames(newName)).toList());
    }

    private Recipe withStages(Stream<Stage> others) {
        return new Recipe(name, width, height, others.toList(), steps, rules);
    }
}
