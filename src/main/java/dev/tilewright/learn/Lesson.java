package dev.tilewright.learn;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Teacher;
import dev.tilewright.core.tiles.Tileset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Examples and how to learn from them; {@link Learner} makes the tileset. Immutable.
 *
 * @param symbols every symbol that the examples show, and any that they showed before they were changed
 * @param patternSize N for patterns of NxN symbols, or {@link #PAIRS}
 * @param transforms the ways in which each example is laid before it is read
 * @param switchedOff the names of patterns that are not to be used
 * @param host the map that was opened to be worked on, if the lesson began so
 */
public record Lesson(
        String name,
        List<Symbol> symbols,
        List<Example> examples,
        int patternSize,
        Set<Flips> transforms,
        Set<Option> options,
        Set<String> switchedOff,
        Optional<Host> host)
        implements Teacher {
    /** The pattern size at which tiles are learned with the neighbours that they have. */
    public static final int PAIRS = 1;

    public static final int LARGEST_PATTERN = 5;

    public enum Option {
        /** Whole examples continue across their edges. {@link #EDGES} overrules it. */
        WRAP_INPUT,
        /** The examples' bottom row is the bottom row of every map, and its top row is like theirs. */
        GROUND,
        /** An empty cell is a transparent tile, rather than a gap that teaches nothing. */
        EMPTY_TILE,
        /** Only what stands at an example's edge may stand at that edge of a map. */
        EDGES
    }

    /** Another program's map, into which results are written back: its absolute path, and its text when it was opened. */
    public record Host(String file, String text) {}

    public Lesson {
        if (patternSize < PAIRS || patternSize > LARGEST_PATTERN) {
            throw new BadInputException("the pattern size is " + patternSize + ", but must be from 2 to "
                    + LARGEST_PATTERN + ", or 1 for neighbour pairs.");
        }
        if (transforms.isEmpty()) {
            throw new BadInputException("every transform is switched off. Keep at least one.");
        }
        checkFloors(examples);
        checkSymbols(symbols);
        symbols = List.copyOf(symbols);
        examples = List.copyOf(examples);
        transforms = Set.copyOf(transforms);
        options = Set.copyOf(options);
        switchedOff = Set.copyOf(switchedOff);
    }

    private static void checkFloors(List<Example> examples) {
        if (examples.stream().anyMatch(example -> example.floors() > 1)
                && examples.stream()
                        .anyMatch(example -> example.floors() == 1 || example.role() == Example.Role.NEGATIVE)) {
            throw new BadInputException("an example in 3D cannot be negative, or be mixed with flat or negative ones.");
        }
    }

    private static void checkSymbols(List<Symbol> symbols) {
        Set<String> names = new HashSet<>();
        for (Symbol symbol : symbols) {
            if (!names.add(symbol.name())) {
                throw new BadInputException("two symbols are named \"" + symbol.name() + "\". Rename one.");
            }
            if (!symbol.size().equals(symbols.get(0).size())) {
                throw new BadInputException("the examples have tiles of both "
                        + symbols.get(0).size() + " and " + symbol.size() + " pixels. All must have one size.");
            }
        }
    }

    /** As suits maps: neighbour pairs, with nothing turned or wrapped. */
    public static Lesson ofMaps(String name, List<Example> examples) {
        Lesson lesson = new Lesson(
                name, List.of(), List.of(), PAIRS, Symmetries.first(1), Set.of(), Set.of(), Optional.empty());
        for (Example example : examples) {
            lesson = lesson.withExample(example);
        }
        return lesson;
    }

    /** As suits pictures: 3x3 patterns, turned and mirrored in every way, from wrapped input. */
    public static Lesson ofPictures(String name, List<Example> examples) {
        return ofMaps(name, examples)
                .withPatternSize(3)
                .withTransforms(Symmetries.first(8))
                .with(Option.WRAP_INPUT, true);
    }

    /** The lesson that the tileset was learned from, if any. */
    public static Optional<Lesson> of(Tileset tileset) {
        return tileset.teacher().filter(Lesson.class::isInstance).map(Lesson.class::cast);
    }

    public boolean has(Option option) {
        return options.contains(option);
    }

    /** Whether the examples have floors. Patterns are then cubes, and the ground is the lowest floor. */
    boolean isSolid() {
        return examples.stream().anyMatch(example -> example.floors() > 1);
    }

    boolean wrapsInput() {
        return has(Option.WRAP_INPUT) && !has(Option.EDGES);
    }

    public Optional<Symbol> symbol(String symbolName) {
        return symbols.stream()
                .filter(symbol -> symbol.name().equals(symbolName))
                .findFirst();
    }

    /** With one more example. A symbol that looks like a known one becomes that; one whose name is taken is renamed. */
    public Lesson withExample(Example example) {
        return withExample(examples.size(), example);
    }

    /** With this example in place of the one at the index. */
    public Lesson withExample(int index, Example example) {
        Alphabet alphabet = new Alphabet(symbols);
        List<Example> changed = new ArrayList<>(examples);
        changed.subList(index, Math.min(index + 1, changed.size())).clear();
        changed.add(index, example.replacing(alphabet::adopt));
        return withContent(alphabet.symbols(), changed);
    }

    public Lesson withoutExample(int index) {
        List<Example> fewer = new ArrayList<>(examples);
        fewer.remove(index);
        return withContent(symbols, fewer);
    }

    Lesson withOnlyExample(int index) {
        return withContent(symbols, List.of(examples.get(index)));
    }

    /** With one cell of an example changed; null empties it. The symbol may be a new one. */
    public Lesson withCell(int example, int x, int y, @Nullable Symbol symbol) {
        return withExample(example, examples.get(example).withCell(x, y, symbol));
    }

    /** With each of the {@link NearColors near-identical colours} replaced by its commoner twin. */
    public Lesson withColorsMerged() {
        Map<Symbol, Symbol> merged = NearColors.in(this).stream()
                .collect(Collectors.toMap(NearColors.Match::rare, NearColors.Match::common));
        return replacing(symbol -> merged.getOrDefault(symbol, symbol));
    }

    /** With the symbol of the same name replaced, as when its weight or turning is changed. */
    public Lesson withSymbol(Symbol changed) {
        return replacing(symbol -> symbol.name().equals(changed.name()) ? changed : symbol);
    }

    private Lesson replacing(UnaryOperator<Symbol> replacement) {
        return withContent(
                symbols.stream().map(replacement).distinct().toList(),
                examples.stream().map(example -> example.replacing(replacement)).toList());
    }

    private Lesson withContent(List<Symbol> newSymbols, List<Example> newExamples) {
        return new Lesson(name, newSymbols, newExamples, patternSize, transforms, options, switchedOff, host);
    }

    public Lesson hostedBy(Host map) {
        return new Lesson(name, symbols, examples, patternSize, transforms, options, switchedOff, Optional.of(map));
    }

    public Lesson withPatternSize(int size) {
        return new Lesson(name, symbols, examples, size, transforms, options, switchedOff, host);
    }

    public Lesson withTransforms(Set<Flips> newTransforms) {
        return new Lesson(name, symbols, examples, patternSize, newTransforms, options, switchedOff, host);
    }

    public Lesson withTransform(Flips transform, boolean on) {
        return withTransforms(toggled(transforms, transform, on));
    }

    public Lesson with(Option option, boolean on) {
        return new Lesson(
                name, symbols, examples, patternSize, transforms, toggled(options, option, on), switchedOff, host);
    }

    /** With the pattern of this name switched on or off. */
    public Lesson withPattern(String pattern, boolean on) {
        return new Lesson(
                name, symbols, examples, patternSize, transforms, options, toggled(switchedOff, pattern, !on), host);
    }

    private static <T> Set<T> toggled(Set<T> set, T member, boolean present) {
        Set<T> changed = new HashSet<>(set);
        if (present) {
            changed.add(member);
        } else {
            changed.remove(member);
        }
        return changed;
    }
}
