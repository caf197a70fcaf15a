package dev.tilewright.learn;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A named grid of symbols to learn from. A cell may also be empty, or unknown if it was left out. Immutable.
 *
 * <p>One with several floors has the rows of each in turn, from the ground up.
 */
public final class Example {
    public enum Role {
        /** A whole map or picture. It may wrap, and its edges mean something. */
        WHOLE,
        /** A part of a map, which teaches only what lies within it. */
        EXCERPT,
        /** Something that results should not show. */
        NEGATIVE
    }

    /** What stands in each cell; null if the cell is empty. */
    @FunctionalInterface
    public interface Contents {
        @Nullable
        Symbol at(int x, int y);
    }

    private final String name;
    private final Role role;
    private final List<Symbol> symbols;
    private final Grid grid;
    private final int floors;

    private Example(String name, Role role, List<Symbol> symbols, Grid grid, int floors) {
        this.name = name;
        this.role = role;
        this.symbols = List.copyOf(symbols);
        this.grid = grid;
        this.floors = floors;
    }

    /** A whole, positive example. Within it, symbols of one name are one symbol. */
    public static Example of(String name, int width, int height, Contents contents) {
        if (width < 1 || height < 1 || (long) width * height > Limits.EXAMPLE_CELLS) {
            throw new BadInputException("the example is " + width + "x" + height + " cells, but must have from 1 to "
                    + Limits.EXAMPLE_CELLS + ". Learn from a part of it or, if it shows tiles, give their size"
                    + Cutter.WHERE_TILE_SIZE);
        }
        List<Symbol> symbols = new ArrayList<>();
        Map<String, Integer> numbers = new HashMap<>();
        Grid grid = Grid.of(width, height, (x, y) -> {
            Symbol symbol = contents.at(x, y);
            if (symbol == null) {
                return Grid.EMPTY;
            }
            return numbers.computeIfAbsent(symbol.name(), unseen -> {
                symbols.add(symbol);
                return symbols.size() - 1;
            });
        });
        return new Example(name, Role.WHOLE, symbols, grid, 1);
    }

    public String name() {
        return name;
    }

    public Role role() {
        return role;
    }

    public int width() {
        return grid.width();
    }

    public int height() {
        return grid.height();
    }

    /** The symbols that it shows, as first seen. */
    public List<Symbol> symbols() {
        return symbols;
    }

    /** Nothing if the cell is empty or unknown. */
    public Optional<Symbol> at(int x, int y) {
        return grid.at(x, y) < 0 ? Optional.empty() : Optional.of(symbols.get(grid.at(x, y)));
    }

    public boolean isKnown(int x, int y) {
        return grid.at(x, y) != Grid.UNKNOWN;
    }

    public Example as(Role newRole) {
        return new Example(name, newRole, symbols, grid, floors);
    }

    public int floors() {
        return floors;
    }

    /** With its rows shared out among this many floors. */
    public Example inFloors(int count) {
        if (count < 1 || height() % count != 0) {
            throw new BadInputException("the example's " + height() + " rows do not make " + count + " equal floors.");
        }
        return new Example(name, role, symbols, grid, count);
    }

    /** With one cell changed; null empties it. */
    public Example withCell(int x, int y, @Nullable Symbol symbol) {
        Objects.checkIndex(x, width());
        Objects.checkIndex(y, height());
        return of(name, width(), height(), (i, j) -> i == x && j == y ? symbol : at(i, j).orElse(null))
                .as(role)
                .inFloors(floors)
                .knownOnly((i, j) -> (i == x && j == y) || isKnown(i, j));
    }

    /** With every cell unknown that fails the test. */
    public Example knownOnly(BiPredicate<Integer, Integer> known) {
        Grid masked = Grid.of(width(), height(), (x, y) -> known.test(x, y) ? grid.at(x, y) : Grid.UNKNOWN);
        return new Example(name, role, symbols, masked, floors);
    }

    /** With each symbol replaced, perhaps several by one. */
    Example replacing(UnaryOperator<Symbol> replacement) {
        List<Symbol> replaced = symbols.stream().map(replacement).toList();
        return of(name, width(), height(), (x, y) -> grid.at(x, y) < 0 ? null : replaced.get(grid.at(x, y)))
                .as(role)
                .inFloors(floors)
                .knownOnly(this::isKnown);
    }

    /** The cells, by their index in {@link #symbols}. */
    Grid grid() {
        return grid.inFloors(floors);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Example that
                && name.equals(that.name)
                && role == that.role
                && symbols.equals(that.symbols)
                && floors == that.floors
                && grid.equals(that.grid);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name, role, grid);
    }
}
