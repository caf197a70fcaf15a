package dev.tilewright.formats.ldtk;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Stacks;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.HeapBudget;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.Symbol;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Makes an example of each level. A cell's symbol is the stack of all that LDtk draws there, and its IntGrid values. */
public final class LdtkReader {
    public static final String EXTENSION = "ldtk";

    /** A depth above every layer that draws. */
    private static final int FIRST_MARK = 1 << 30;

    private final int cell;
    private final Cutter cutter;
    private final HeapBudget budget;
    private final Map<List<Piece>, Symbol> symbols = new HashMap<>();
    private final Map<String, Integer> namesakes = new HashMap<>();
    private final Map<Layer.Value, Piece> marks = new HashMap<>();

    private LdtkReader(int cell, HeapBudget budget) {
        this.budget = budget;
        this.cell = cell;
        this.cutter = new Cutter(cell, budget);
    }

    public static Lesson read(Path file) {
        return Disk.naming(file, () -> {
            Project project = new Project(Json.parse(Disk.read(file)), file);
            List<Level> levels = project.levels().stream()
                    .filter(level -> level.layers().stream()
                            .anyMatch(layer -> !layer.stamps().isEmpty()))
                    .toList();
            LdtkReader reader = new LdtkReader(usualGrid(levels), project.budget());
            List<Example> examples = levels.stream()
                    .map(level -> Disk.naming("level " + Names.quote(level.name()), () -> reader.example(level)))
                    .toList();
            return Lesson.ofMaps(Disk.stem(file), examples);
        });
    }

    /** Layers may differ in their grids. The one on which most is drawn gives the cells. */
    private static int usualGrid(List<Level> levels) {
        Map<Integer, Integer> stamps = new TreeMap<>();
        levels.forEach(level -> level.layers()
                .forEach(layer -> stamps.merge(layer.grid(), layer.stamps().size(), Integer::sum)));
        return stamps.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .orElseThrow(() -> new BadInputException(
                        "no level has a tile or an IntGrid value on a visible layer, so there is nothing to learn."))
                .getKey();
    }

    private Example example(Level level) {
        List<Layer> layers = level.layers();
        List<Map<Project.Point, List<Stamp>>> piles =
                layers.stream().map(layer -> cutter.cut(layer, level)).toList();
        Optional<Stamp> background = level.background().map(rgb -> Stamp.ofColor(rgb, cell));
        return Example.of(level.name(), cutter.cells(level.width()), cutter.cells(level.height()), (x, y) -> {
            CellStack stack = new CellStack();
            for (int i = 0; i < layers.size(); i++) {
                stack.draw(layers.get(i), i, piles.get(i).getOrDefault(new Project.Point(x, y), List.of()));
            }
            background.ifPresent(stack::underlay);
            for (Layer layer : layers) {
                layer.valueAt(x * cell + cell / 2, y * cell + cell / 2)
                        .map(this::mark)
                        .ifPresent(stack::mark);
            }
            return stack.pieces().isEmpty() ? null : symbols.computeIfAbsent(stack.pieces(), unused -> symbol(stack));
        });
    }

    /** An IntGrid value is a hidden layer of its own, which the learner makes a meta-tile and exports keep. */
    private Piece mark(Layer.Value value) {
        return marks.computeIfAbsent(
                value,
                unused -> Stamp.ofColor(value.color(), cell)
                        .on(new Piece.Layer(FIRST_MARK + marks.size(), value.name(), 1, false)));
    }

    private Symbol symbol(CellStack stack) {
        if (symbols.size() == Limits.TERMINALS) {
            throw new BadInputException("the levels are past the limit of " + Limits.TERMINALS
                    + " different cells. Hide the layers that only decorate.");
        }
        budget.reservePicture(cell, cell);
        int copy = namesakes.merge(stack.name(), 1, Integer::sum);
        String name = copy == 1 ? stack.name() : stack.name() + " (" + copy + ")";
        return new Symbol(name, Stacks.flatten(stack.pieces(), cell, cell), 1, stack.pieces()).withFaces(stack.faces());
    }
}
