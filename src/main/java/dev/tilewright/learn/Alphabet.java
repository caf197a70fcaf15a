package dev.tilewright.learn;

import dev.tilewright.core.Chance;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Numbers symbols and keeps their names apart. It grows as examples are added or turned. */
final class Alphabet {
    private final List<Symbol> symbols = new ArrayList<>();
    private final Map<String, Integer> byName = new HashMap<>();
    private final Map<List<Picture>, Integer> byAppearance = new HashMap<>();
    private final int declared;

    Alphabet(List<Symbol> known) {
        known.forEach(this::add);
        declared = known.size();
    }

    List<Symbol> symbols() {
        return symbols;
    }

    Symbol symbol(int number) {
        return symbols.get(number);
    }

    /** {@link Grid#UNKNOWN} for null or a stranger. */
    int numberOf(@Nullable Symbol symbol) {
        return symbol == null ? Grid.UNKNOWN : byName.getOrDefault(symbol.name(), Grid.UNKNOWN);
    }

    /** The symbol that stands for one of a new example's. Twins within that example stay apart. */
    Symbol adopt(Symbol symbol) {
        Integer namesake = byName.get(symbol.name());
        if (namesake != null && symbol(namesake).picture().equals(symbol.picture())) {
            return symbol(namesake);
        }
        int twin = byAppearance.getOrDefault(symbol.appearance(), declared);
        return symbol(twin < declared ? twin : add(symbol));
    }

    /** The example as it reads when flipped so. Cells that teach nothing then are unknown. */
    Grid spell(Example example, Flips flips, boolean emptyIsTile) {
        int[] numbers = example.symbols().stream()
                .mapToInt(symbol -> number(symbol, flips))
                .toArray();
        int empty = emptyIsTile && !symbols.isEmpty() && example.grid().holds(Grid.EMPTY) ? empty() : Grid.UNKNOWN;
        return example.grid().flipped(flips).map(cell -> cell >= 0 ? numbers[cell] : cell == Grid.EMPTY ? empty : cell);
    }

    private int number(Symbol symbol, Flips flips) {
        if (!symbol.follows(flips)) {
            return Grid.UNKNOWN;
        }
        Symbol flipped = symbol.flipped(flips);
        return flipped.appearance().equals(symbol.appearance()) ? numberOf(symbol) : lookalike(flipped);
    }

    private int empty() {
        Picture usual = symbol(0).picture();
        return lookalike(new Symbol("empty", Picture.filled(usual.width(), usual.height(), 0)));
    }

    private int lookalike(Symbol symbol) {
        Integer known = byAppearance.get(symbol.appearance());
        return known != null ? known : add(symbol);
    }

    private int add(Symbol symbol) {
        String name = symbol.name();
        for (int copy = 2; byName.containsKey(name) || name.equals(MetaTree.ROOT); copy++) {
            name = symbol.name() + " (" + copy + ")";
        }
        int number = symbols.size();
        symbols.add(symbol.withName(name));
        byName.put(name, number);
        byAppearance.putIfAbsent(symbol.appearance(), number);
        return number;
    }

    /** Its floors one below the other. */
    Picture picture(Grid floors) {
        Grid window = floors.inFloors(1);
        int width = symbol(0).picture().width();
        int height = symbol(0).picture().height();
        Grid pixels = Grid.of(window.width() * width, window.height() * height, (x, y) -> {
            int cell = window.at(x / width, y / height);
            return cell < 0 ? 0 : symbol(cell).picture().argb(x % width, y % height);
        });
        return new Picture(pixels.width(), pixels.height(), pixels.cells().toArray());
    }

    /** A name for a window that depends only on the names in it, so that it survives learning again. */
    String name(Grid window) {
        String shown = symbol(window.at(0, 0)).name();
        if (window.width() == 1 && window.height() == 1 && window.floors() == 1) {
            return shown;
        }
        long hash = window.width() + ((window.floors() - 1L) << Integer.SIZE);
        for (int cell : window.cells().toArray()) {
            for (char letter : (cell < 0 ? "" : symbol(cell).name()).toCharArray()) {
                hash = Chance.mix(hash, letter);
            }
            hash = Chance.mix(hash, -1);
        }
        return shown + " " + HexFormat.of().toHexDigits(hash, 12);
    }
}
