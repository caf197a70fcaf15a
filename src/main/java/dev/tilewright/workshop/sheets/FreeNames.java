package dev.tilewright.workshop.sheets;

import dev.tilewright.workshop.Design;
import java.util.HashSet;
import java.util.Set;

/** Hands out names for many new tiles at once, none of which is in a design or has been handed out before. */
final class FreeNames {
    private final Set<String> taken = new HashSet<>();

    FreeNames(Design design) {
        design.tiles().forEach(tile -> taken.add(tile.name()));
        design.metaTiles().forEach(metaTile -> taken.add(metaTile.name()));
    }

    String take(String wanted) {
        return taken.add(wanted) ? wanted : numbered(wanted, 2);
    }

    /** The stem with the first free number from this one on. */
    String numbered(String stem, int first) {
        int number = first;
        while (!taken.add(stem + " " + number)) {
            number++;
        }
        return stem + " " + number;
    }
}
