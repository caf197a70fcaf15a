package dev.tilewright.formats.ldtk;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.formats.io.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects what one cell of a level holds, from the bottom. */
final class CellStack {
    private static final Piece.Layer BACKGROUND = new Piece.Layer(-1, "Background");
    /** The depths set aside for each layer, one for each tile that it may pile on a cell. */
    private static final int PILE = 256;

    private final List<Piece> pieces = new ArrayList<>();
    private final List<Stamp> showing = new ArrayList<>();
    /** What holds for the whole cell: its background and its IntGrid values. */
    private final List<String> setting = new ArrayList<>();

    private boolean opaque;

    /** Adds what a layer draws in the cell. Its second tile goes on a layer "name 2", and so on. */
    void draw(Layer layer, int index, List<Stamp> pile) {
        if (pile.size() > PILE) {
            throw new BadInputException(
                    "the layer " + Names.quote(layer.name()) + " is past the limit of " + PILE + " tiles in one cell.");
        }
        for (int height = 0; height < pile.size(); height++) {
            Stamp stamp = pile.get(height);
            if (layer.opacity() == 1 && stamp.isOpaque()) {
                // What lies beneath is kept for exports, but has no say in what may stand beside the cell.
                opaque = true;
                showing.clear();
            }
            String name = height == 0 ? layer.name() : layer.name() + " " + (height + 1);
            pieces.add(stamp.on(new Piece.Layer(index * PILE + height, name, layer.opacity(), true)));
            showing.add(stamp);
        }
    }

    /** Puts the level's background beneath what is drawn, if it would show. */
    void underlay(Stamp background) {
        if (!opaque) {
            pieces.add(0, background.on(BACKGROUND));
            setting.add(background.family());
        }
    }

    void mark(Piece hidden) {
        pieces.add(hidden);
        setting.add(hidden.layer().name());
    }

    List<Piece> pieces() {
        return pieces;
    }

    /** The tiles that show, such as "45+66h". */
    String name() {
        return showing.isEmpty()
                ? "background"
                : showing.stream().map(Stamp::label).collect(Collectors.joining("+"));
    }

    /**
     * By side, what reaches it. Stacks are so many that a few levels show hardly any two side by side, but a shadow along
     * a cell's top has no bearing on what may stand below it.
     */
    List<String> faces() {
        return IntStream.range(0, Side.FLAT)
                .mapToObj(side -> Stream.concat(
                                showing.stream()
                                        .filter(stamp -> stamp.reaches(side))
                                        .map(Stamp::family),
                                setting.stream())
                        .collect(Collectors.joining("+")))
                .toList();
    }
}
