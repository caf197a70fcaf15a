package dev.tilewright.formats.tiled;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Stacks;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;

/** Splits a map into layers of gids. What no user's tileset holds goes into an atlas. */
final class Layering {
    /** A layer to write. A layer whose cells hold several pieces becomes several, counted by {@code repeat} from 0. */
    record Slot(Piece.Layer look, int repeat) {
        String name() {
            return repeat == 0 ? look.name() : look.name() + " " + (repeat + 1);
        }
    }

    /** For tiles that are a picture and no more. */
    private static final Piece.Layer PLAIN = new Piece.Layer(-1, "Tiles");

    private final TileMap map;
    private final Tileset tileset;
    private final Catalogue catalogue;
    private final Picture nothing;
    /** By node, a stack for each of its looks. */
    private final List<List<List<Piece>>> stacks = new ArrayList<>();
    /** By slot, then by node and look. */
    private final Map<Slot, int[][]> gids =
            new TreeMap<>(Comparator.<Slot>comparingInt(slot -> slot.look().depth())
                    .thenComparing(slot -> slot.look().toString())
                    .thenComparingInt(Slot::repeat));

    /** Layers that come with their gids, cell by cell. */
    private final Map<Slot, int[]> above = new LinkedHashMap<>();

    Layering(TileMap map, Catalogue catalogue, AtlasFile atlas) {
        this.map = map;
        this.tileset = map.tileset();
        this.catalogue = catalogue;
        this.nothing = Picture.filled(tileset.tileWidth(), tileset.tileHeight(), 0);
        collectStacks();
        Map<Picture, String> homeless = new LinkedHashMap<>();
        for (int node = 0; node < stacks.size(); node++) {
            String name = tileset.tree().name(node);
            stacks.get(node).stream()
                    .flatMap(List::stream)
                    .filter(piece -> catalogue.gidOf(piece).isEmpty())
                    .forEach(piece -> homeless.putIfAbsent(piece.picture(), name));
        }
        ToIntFunction<Picture> inAtlas = atlas.stage(homeless, catalogue);
        for (int node = 0; node < stacks.size(); node++) {
            for (int look = 0; look < stacks.get(node).size(); look++) {
                place(node, look, inAtlas);
            }
        }
    }

    private void collectStacks() {
        // An atlas has no room for a tile that reaches into other cells, so then every cell is written as it shows.
        List<Terminal> stacked = tileset.terminals().stream()
                .filter(terminal -> !terminal.pieces().isEmpty())
                .toList();
        boolean layered =
                stacked.stream().allMatch(this::isAtHome) || stacked.stream().allMatch(this::keepsToItsCell);
        for (Terminal terminal : tileset.terminals()) {
            stacks.add(
                    layered && !terminal.pieces().isEmpty()
                            ? List.of(terminal.pieces().stream()
                                    .filter(piece -> !isBlank(piece))
                                    .toList())
                            : terminal.looks().stream()
                                    .map(look -> plain(look.picture()))
                                    .toList());
        }
        BitSet shown = new BitSet();
        map.topology().cells().forEach((int cell) -> shown.set(map.node(cell)));
        shown.clear(tileset.tree().root());
        for (int node = stacks.size(); node < tileset.tree().nodeCount(); node++) {
            stacks.add(List.of(
                    shown.get(node)
                            ? plain(Picture.filled(nothing.width(), nothing.height(), tileset.color(node)))
                            : List.of()));
        }
    }

    private boolean isBlank(Piece piece) {
        return piece.origin().isEmpty() && piece.picture().equals(nothing);
    }

    private boolean isAtHome(Terminal terminal) {
        return terminal.pieces().stream()
                .allMatch(piece -> isBlank(piece) || catalogue.gidOf(piece).isPresent());
    }

    private boolean keepsToItsCell(Terminal terminal) {
        int width = nothing.width();
        int height = nothing.height();
        return Stacks.flatten(terminal.pieces(), width, height)
                        .equals(terminal.looks().get(0).picture())
                && terminal.pieces().stream()
                        .allMatch(piece -> catalogue.gidOf(piece).isPresent()
                                || (piece.picture().width() == width
                                        && piece.picture().height() == height));
    }

    private List<Piece> plain(Picture picture) {
        return picture.equals(nothing) ? List.of() : List.of(new Piece(PLAIN, picture, Flips.NONE, Optional.empty()));
    }

    private void place(int node, int look, ToIntFunction<Picture> inAtlas) {
        Map<Piece.Layer, Integer> repeats = new HashMap<>();
        for (Piece piece : stacks.get(node).get(look)) {
            Slot slot = new Slot(piece.layer(), repeats.merge(piece.layer(), 1, Integer::sum) - 1);
            int[][] byNode = gids.computeIfAbsent(
                    slot,
                    unseen ->
                            stacks.stream().map(looks -> new int[looks.size()]).toArray(int[][]::new));
            byNode[node][look] =
                    catalogue.gidOf(piece).orElseGet(() -> Gid.of(inAtlas.applyAsInt(piece.picture()), piece.flips()));
        }
    }

    void addAbove(Map<Piece.Layer, int[]> layers) {
        layers.forEach((look, cells) -> above.put(new Slot(look, 0), cells));
    }

    /** From the bottom. */
    List<Slot> slots() {
        return Stream.concat(gids.keySet().stream(), above.keySet().stream()).toList();
    }

    /** The map's cells, row by row, in slots that no cell has more than one of. */
    int[] gids(List<Slot> slots) {
        Topology topology = map.topology();
        int[] cells = new int[topology.size()];
        for (Slot slot : slots) {
            IntUnaryOperator gidAt = gidsIn(slot);
            topology.cells().forEach((int cell) -> {
                int gid = gidAt.applyAsInt(cell);
                cells[cell] = gid == Gid.EMPTY ? cells[cell] : gid;
            });
        }
        return cells;
    }

    private IntUnaryOperator gidsIn(Slot slot) {
        int[] given = above.get(slot);
        if (given != null) {
            return cell -> given[cell];
        }
        int[][] byNode = Objects.requireNonNull(gids.get(slot));
        Topology topology = map.topology();
        return cell -> {
            int node = map.node(cell);
            return byNode[node][
                    byNode[node].length == 1
                            ? 0
                            : tileset.terminals().get(node).lookAt(topology.x(cell), topology.y(cell))];
        };
    }
}
