package dev.tilewright.core.edit;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.wave.Domains;
import dev.tilewright.core.wave.Rim;
import dev.tilewright.core.wave.Wave;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** Finds out whether it is a border of the tileset, and nothing in the map, that keeps a tile out of a cell. */
final class BorderObjection {
    private BorderObjection() {}

    /** Completes "it can't stand here: …". */
    static Optional<String> reason(Wave wave, int cell, int node) {
        List<Border> borders = wave.tileset().borders();
        boolean toBlame = wave.allowed(cell, node) == Domains.EMPTY
                || (!borders.isEmpty() && clashes(wave, cell, node, borders) && !clashes(wave, cell, node, List.of()));
        if (!toBlame) {
            return Optional.empty();
        }
        return borders.stream()
                .sorted(Comparator.comparing(border -> !wave.topology().isAtEdge(cell, border.side())))
                .filter(border -> clashes(wave, cell, node, List.of(border)))
                .findFirst()
                .map(border -> sentence(wave, cell, node, border));
    }

    private static boolean clashes(Wave wave, int cell, int node, List<Border> borders) {
        return Blame.clashes(wave, new Rim(wave.tileset().tree(), wave.topology(), borders), cell, node);
    }

    private static String sentence(Wave wave, int cell, int node, Border border) {
        String edge = "the map's " + Side.EDGES.get(border.side()) + " edge";
        int more = border.tiles().size() - 1;
        String kept = more < 0
                ? "no tile"
                : "\"" + border.tiles().get(0) + "\"" + (more == 0 ? "" : " and " + more + " more");
        if (wave.allowed(cell, node) != Domains.EMPTY) {
            return "what it needs around it does not fit with " + edge + ", which is kept for " + kept + ".";
        }
        return wave.topology().isAtEdge(cell, border.side())
                ? edge + " is kept for " + kept + "."
                : "it belongs only on " + edge + ".";
    }
}
