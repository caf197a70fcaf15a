package dev.tilewright.workshop;

import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Terminal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A tile as its designer states it.
 *
 * @param art at least one picture
 * @param sockets a label for each of the four flat {@link Side}s, or "" for none; edges with equal labels may touch
 * @param pieces see {@link Terminal#pieces}
 */
public record Tile(String name, List<Art> art, List<String> sockets, List<Piece> pieces) {
    public static final List<String> NO_SOCKETS = List.of("", "", "", "");

    public Tile {
        art = List.copyOf(art);
        sockets = List.copyOf(sockets);
        pieces = List.copyOf(pieces);
    }

    public Tile(String name, Art art) {
        this(name, List.of(art), NO_SOCKETS, List.of());
    }

    static Tile of(Terminal terminal) {
        List<Art> art = terminal.looks().stream()
                .map(look -> new Art(look.picture(), look.weight(), Optional.empty()))
                .toList();
        return new Tile(terminal.name(), art, NO_SOCKETS, terminal.pieces());
    }

    /** The first picture. */
    public Picture picture() {
        return art.get(0).picture();
    }

    public Tile named(String other) {
        return new Tile(other, art, sockets, pieces);
    }

    public Tile withArt(List<Art> other) {
        return new Tile(name, other, sockets, pieces);
    }

    public Tile withSocket(int side, String label) {
        List<String> labels = new ArrayList<>(sockets);
        labels.set(side, label.strip());
        return new Tile(name, art, labels, pieces);
    }

    Terminal terminal() {
        return new Terminal(
                name,
                art.stream().map(one -> new Look(one.picture(), one.weight())).toList(),
                pieces);
    }
}
