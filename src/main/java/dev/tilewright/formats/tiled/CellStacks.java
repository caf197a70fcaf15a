package dev.tilewright.formats.tiled;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Stacks;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Symbol;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

/** Finds what is drawn in each cell of a map, through all its layers. Cells that hold the same have the same number. */
final class CellStacks {
    /** One share of a stamp, drawn onto the stack of this number. Stack 0 is empty, and the others count from 1. */
    private record Step(int beneath, int stamp, int share) {}

    private static final int MOST_STEPS = 64 * Limits.TERMINALS;

    private final TiledMap map;
    private final Box bounds;
    private final int[] stacks;
    private final List<Stamp> stamps = new ArrayList<>();
    private final List<Step> steps = new ArrayList<>();
    private final Map<Step, Integer> numbers = new HashMap<>();

    CellStacks(TiledMap map, Box bounds) {
        this.map = map;
        this.bounds = bounds;
        if (bounds.width() * bounds.height() > Limits.EXAMPLE_CELLS) {
            throw new BadInputException("the map is " + bounds.width() + "x" + bounds.height()
                    + " cells, past the limit of " + Limits.EXAMPLE_CELLS
                    + " for a map to learn from. Save a part of it as a map of its own.");
        }
        this.stacks = new int[bounds.width() * bounds.height()];
        map.layers().forEach(this::draw);
        if (steps.isEmpty()) {
            throw map.noTiles();
        }
    }

    private void draw(TiledMap.TileLayer layer) {
        int[] gids = layer.data().read(bounds);
        Map<Integer, Integer> stampByGid = new HashMap<>();
        String order = map.file().root().word("renderorder", "right-down");
        for (int turn = 0; turn < gids.length; turn++) {
            int x = order.startsWith("left") ? bounds.width() - 1 - turn % bounds.width() : turn % bounds.width();
            int y = order.endsWith("up") ? bounds.height() - 1 - turn / bounds.width() : turn / bounds.width();
            int gid = gids[y * bounds.width() + x];
            if (Gid.number(gid) != Gid.EMPTY) {
                int plain = Gid.of(Gid.number(gid), Gid.flips(gid));
                press(stampByGid.computeIfAbsent(plain, unseen -> addStamp(layer.look(), gid, x, y)), x, y);
            }
        }
    }

    private int addStamp(Piece.Layer layer, int gid, int x, int y) {
        String place = "layer " + Names.quote(layer.name()) + ", cell " + (bounds.x() + x) + "," + (bounds.y() + y);
        stamps.add(Disk.naming(place, () -> Stamp.of(map, layer, gid)));
        return stamps.size() - 1;
    }

    private void press(int stamp, int x, int y) {
        List<Stamp.Share> shares = stamps.get(stamp).shares();
        for (int share = 0; share < shares.size(); share++) {
            int column = x + shares.get(share).dx();
            int row = y + shares.get(share).dy();
            if (column >= 0 && column < bounds.width() && row >= 0 && row < bounds.height()) {
                int cell = row * bounds.width() + column;
                stacks[cell] = numbers.computeIfAbsent(new Step(stacks[cell], stamp, share), this::addStep);
            }
        }
    }

    private int addStep(Step step) {
        if (steps.size() == MOST_STEPS) {
            throw tooVaried();
        }
        steps.add(step);
        return steps.size();
    }

    private static BadInputException tooVaried() {
        return new BadInputException("the map is past the limit of " + Limits.TERMINALS
                + " different stacks of tiles. Learn from a part of it, or from fewer layers.");
    }

    Example example(String name) {
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        Arrays.stream(stacks).filter(stack -> stack != 0).forEach(stack -> counts.merge(stack, 1, Integer::sum));
        if (counts.size() > Limits.TERMINALS) {
            throw tooVaried();
        }
        // One more, for the draft from which each is copied.
        map.budget().holdPixels((counts.size() + 1L) * map.tileWidth() * map.tileHeight());
        int commonest = Collections.max(counts.values());
        double likeliest =
                counts.keySet().stream().mapToDouble(this::probability).max().orElse(0);
        UniqueNames names = new UniqueNames();
        Map<Integer, Symbol> symbols = new HashMap<>();
        counts.forEach((stack, count) -> {
            // A map painted with probabilities shows them already, so they only hold back what it shows too often.
            double allowed = likeliest == 0 ? count : commonest * probability(stack) / likeliest;
            symbols.put(stack, symbol(stack, names, Math.min(1, allowed / count)));
        });
        return Example.of(name, bounds.width(), bounds.height(), (x, y) -> symbols.get(stacks[y * bounds.width() + x]));
    }

    private Deque<Step> stepsOf(int stack) {
        Deque<Step> fromBottom = new ArrayDeque<>();
        for (int rest = stack; rest != 0; rest = fromBottom.getFirst().beneath()) {
            fromBottom.addFirst(steps.get(rest - 1));
        }
        return fromBottom;
    }

    private double probability(int stack) {
        return stepsOf(stack).stream()
                .mapToDouble(step -> stamps.get(step.stamp()).probability())
                .reduce(1, (product, factor) -> Math.min(Limits.WEIGHT, product * factor));
    }

    /** It shows what reaches in from other cells, but its pieces are only the tiles that stand in it. */
    private Symbol symbol(int stack, UniqueNames names, double weight) {
        List<Piece> standing = new ArrayList<>();
        List<Piece> drawn = new ArrayList<>();
        StringJoiner name = new StringJoiner(" + ");
        for (Step step : stepsOf(stack)) {
            Stamp stamp = stamps.get(step.stamp());
            drawn.add(new Piece(
                    stamp.piece().layer(), stamp.shares().get(step.share()).picture(), Flips.NONE, Optional.empty()));
            name.add(step.share() == 0 ? stamp.name() : "part of " + stamp.name());
            if (step.share() == 0) {
                standing.add(stamp.piece());
            }
        }
        if (standing.isEmpty()) {
            // Without any piece it would be exported as a picture, on top of the tile that it is a part of.
            standing.add(new Piece(
                    drawn.get(0).layer(),
                    Picture.filled(map.tileWidth(), map.tileHeight(), 0),
                    Flips.NONE,
                    Optional.empty()));
        }
        return new Symbol(
                names.claim(name.toString()),
                Stacks.flatten(drawn, map.tileWidth(), map.tileHeight()),
                weight,
                standing);
    }
}
