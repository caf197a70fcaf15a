package dev.tilewright.editor.layers;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.editor.rules.Blanks;
import dev.tilewright.layers.Carving;
import dev.tilewright.layers.Planting;
import dev.tilewright.layers.Pruning;
import dev.tilewright.layers.Role;
import dev.tilewright.layers.Stage;
import dev.tilewright.layers.Step;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;

/** The parts of a generator in words: for reading, and with blanks for changing. */
final class Sentences {
    private static final String ANY = "anything";

    private Sentences() {}

    static String count(long number, String thing) {
        return number + " " + thing + (number == 1 ? "" : "s");
    }

    static String of(Role role) {
        return role.name().toLowerCase(Locale.ROOT);
    }

    /** An entry of {@link Stage#on}. */
    static String of(Map.Entry<String, String> on) {
        return unlessRoot(on.getKey()).orElse("any tile") + " → "
                + unlessRoot(on.getValue()).orElse(ANY);
    }

    private static Optional<String> unlessRoot(String name) {
        return Optional.of(name).filter(tile -> !tile.equals(MetaTree.ROOT));
    }

    static Supplier<Map.Entry<String, String>> on(
            Blanks form, Stage parent, Tileset own, Optional<Map.Entry<String, String>> old) {
        Blanks.Blank<Optional<String>> theirs =
                form.tileOr("any tile", parent.tileset(), "theirs", old.flatMap(on -> unlessRoot(on.getKey())));
        Blanks.Blank<Optional<String>> ours =
                form.tileOr(ANY, own, "ours", old.flatMap(on -> unlessRoot(on.getValue())));
        form.line("Where " + parent.name() + " has");
        form.line(theirs);
        form.line("lay", ours);
        return () -> Map.entry(theirs.get().orElse(MetaTree.ROOT), ours.get().orElse(MetaTree.ROOT));
    }

    static String of(Planting planting) {
        return (planting.count() == 0 ? "Many" : planting.count()) + " × " + planting.tile() + ", " + planting.width()
                + "×" + planting.height() + (planting.apart() > 0 ? ", " + planting.apart() + " apart" : "");
    }

    static Supplier<Planting> planting(Blanks form, Optional<Planting> before) {
        Planting old = before.orElseGet(() -> new Planting(form.inHand().get(0), 5, 5, false, 1, 0, false));
        Blanks.Blank<String> tile = form.tile("tile", old.tile());
        Blanks.Blank<Integer> width = form.number("width", "The width", old.width(), 1, Planting.LARGEST);
        Blanks.Blank<Integer> height = form.number("height", "The height", old.height(), 1, Planting.LARGEST);
        Blanks.Blank<Integer> count = form.number("count", "The count", old.count(), 0, Limits.CELLS);
        Blanks.Blank<Integer> apart = form.number("apart", "The distance", old.apart(), 0, Planting.LARGEST);
        Blanks.Blank<Boolean> round = form.flag("round", "Round", old.round());
        Blanks.Blank<Boolean> central = form.flag("central", "In the middle", old.central());
        form.line("Place", tile);
        form.line("in blocks of", width, "×", height);
        form.line(count, "times (0: all that fit)");
        form.line("at least", apart, "cells apart");
        form.line(round, central);
        return () -> new Planting(
                tile.get(), width.get(), height.get(), round.get(), count.get(), apart.get(), central.get());
    }

    static String of(Step step) {
        return step instanceof Pruning pruning
                ? "Turn " + pruning.tile() + " under " + count(pruning.least(), "cell") + " into " + step.result()
                : "Join all " + ((Carving) step).join() + " with " + step.result();
    }

    static Supplier<Step> pruning(Blanks form, Optional<Pruning> old) {
        Blanks.Blank<String> tile =
                form.tile("tile", old.map(Pruning::tile).orElse(form.inHand().get(0)));
        Blanks.Blank<Integer> least =
                form.number("least", "The size", old.map(Pruning::least).orElse(10), 1, Limits.CELLS);
        Blanks.Blank<String> result = form.tile(
                "result", old.map(Pruning::result).orElse(form.inHand().get(0)));
        form.line("Areas of", tile);
        form.line("under", least, "cells");
        form.line("become", result);
        return () -> new Pruning(tile.get(), least.get(), result.get());
    }

    /** It has a line for each tile that ways may cross, and two to spare. */
    static Supplier<Step> carving(Blanks form, Tileset tileset, Optional<Carving> before) {
        Carving old = before.orElseGet(
                () -> new Carving(form.inHand().get(0), form.inHand().get(0), Map.of(), 1, false));
        Blanks.Blank<String> join = form.tile("join", old.join());
        Blanks.Blank<String> result = form.tile("result", old.result());
        Blanks.Blank<Integer> width = form.number("width", "The width", old.width(), 1, Carving.WIDEST);
        Blanks.Blank<Boolean> through = form.flag("through", "On to the middle of each area", old.through());
        form.line("Join all", join);
        form.line("with", result);
        form.line(width, "cells wide");
        form.line(through);
        form.line("Ways may cross, at a cost of:");
        List<String> crossed = List.copyOf(old.costs().keySet());
        Map<Blanks.Blank<Optional<String>>, Blanks.Blank<Integer>> lines = new LinkedHashMap<>();
        for (int line = 0; line < crossed.size() + 2; line++) {
            Optional<String> name = crossed.stream().skip(line).findFirst();
            Blanks.Blank<Optional<String>> tile = form.tileOr("(no tile)", tileset, "over" + line, name);
            Blanks.Blank<Integer> cost = form.number(
                    "cost" + line, "A cost", name.map(old.costs()::get).orElse(1), 1, Carving.DEAREST);
            form.line(tile, cost);
            lines.put(tile, cost);
        }
        return () -> {
            if (width.get() % 2 == 0) {
                throw new BadInputException("The width must be odd.");
            }
            Map<String, Integer> costs = new LinkedHashMap<>();
            lines.forEach((tile, cost) -> tile.get().ifPresent(name -> costs.put(name, cost.get())));
            return new Carving(join.get(), result.get(), costs, width.get(), through.get());
        };
    }
}
