package dev.tilewright.workshop;

import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.workshop.modules.Joinery;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/**
 * A tile as its designer states it.
 *
 * @param art at least one picture
 * @param sockets a label for each of the four flat {@link Side}s, or "" for none; edges with equal labels may touch
 * @param pieces see {@link Terminal#pieces}
 * @param joinery present if it is a module, whose pictures are {@link Voxels#plan plans}
 */
public record Tile(String name, List<Art> art, List<String> sockets, List<Piece> pieces, Optional<Joinery> joinery) {
    public static final List<String> NO_SOCKETS = List.of("", "", "", "");

    public Tile {
        art = List.copyOf(art);
        sockets = List.copyOf(sockets);
        pieces = List.copyOf(pieces);
    }

    public Tile(String name, List<Art> art, List<String> sockets, List<Piece> pieces) {
        this(name, art, sockets, pieces, Optional.empty());
    }

    public Tile(String name, Art art) {
        this(name, List.of(art), NO_SOCKETS, List.of());
    }

    /** Several models share the module's rules, as pictures do. Sockets are derived from the first. */
    public static Tile module(String name, Joinery joinery, Voxels... models) {
        List<Art> art = Stream.of(models).map(model -> new Art(model.plan())).toList();
        return new Tile(name, art, NO_SOCKETS, List.of(), Optional.of(joinery));
    }

    /** What a module's variant is called after this many quarter turns. */
    public static String turnName(String module, int turn) {
        return module + " " + turn;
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

    /** The first picture's voxels, which it must have. */
    public Voxels model() {
        return picture().model().orElseThrow();
    }

    /** The quarter turns in which it stands in a tileset: 0, and those that make a module look or join otherwise. */
    public List<Integer> distinctTurns() {
        if (joinery.filter(Joinery::turns).isEmpty()) {
            return List.of(0);
        }
        IntPredicate differs = turn -> !joinery.get().turned(turn).equals(joinery.get())
                || art.stream()
                        .flatMap(one -> one.picture().model().stream())
                        .anyMatch(model -> !model.turned(turn).equals(model));
        if (model().width() != model().height()) {
            return differs.test(2) ? List.of(0, 2) : List.of(0);
        }
        return differs.test(2) ? List.of(0, 1, 2, 3) : differs.test(1) ? List.of(0, 1) : List.of(0);
    }

    /** The names of a module's turned variants; none if it has only the one. */
    public List<String> turnNames() {
        List<Integer> turns = distinctTurns();
        return turns.size() == 1
                ? List.of()
                : turns.stream().map(turn -> turnName(name, turn)).toList();
    }

    List<Art> turnedArt(int turn) {
        return turn == 0
                ? art
                : art.stream()
                        .map(one -> new Art(Flips.quarters(turn).apply(one.picture()), one.weight(), Optional.empty()))
                        .toList();
    }

    public Tile withJoinery(Joinery other) {
        return new Tile(name, art, sockets, pieces, Optional.of(other));
    }

    public Tile named(String other) {
        return new Tile(other, art, sockets, pieces, joinery);
    }

    public Tile withArt(List<Art> other) {
        return new Tile(name, other, sockets, pieces, joinery);
    }

    public Tile withSocket(int side, String label) {
        List<String> labels = new ArrayList<>(sockets);
        labels.set(side, label.strip());
        return new Tile(name, art, labels, pieces, joinery);
    }

    Terminal terminal() {
        return new Terminal(
                name,
                art.stream().map(one -> new Look(one.picture(), one.weight())).toList(),
                pieces);
    }
}
