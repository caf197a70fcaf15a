package dev.tilewright.art.kit;

import static dev.tilewright.art.kit.Sprite.TILE;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** A tileset in the making. Tiles state their {@link Face faces}, and the rules follow from those. */
public final class Sheet {
    /** The face of a block on one side, at the given column or row along that side. */
    @FunctionalInterface
    public interface Outside {
        Face at(Side side, int along);
    }

    private final TilesetBuilder builder;
    private final List<MetaTile> metaTiles = new ArrayList<>();
    private final Map<String, Function<Side, Face>> faces = new LinkedHashMap<>();
    private final Map<String, Face> beyondEdge = new HashMap<>();
    private final List<String> frame = new ArrayList<>();

    public Sheet(String name) {
        builder = new TilesetBuilder(name);
    }

    /** The weight of a tile with so many filled corners, such that an area fills every corner that it can. */
    public static double filling(int corners) {
        return StrictMath.pow(1000, corners);
    }

    public Node tile(String name, Function<Side, Face> itsFaces, List<Look> looks) {
        builder.add(new Terminal(name, looks));
        faces.put(name, itsFaces);
        return new Node(name, 1);
    }

    /** A meta-tile that chooses among its children, in patches of about so many cells across (0 for none). */
    public Node meta(String name, int color, int patch, Node... children) {
        return add(MetaTile.named(name).colored(color).inPatchesOf(patch), List.of(children));
    }

    /** A bundle of shapes, of which the one that fits is taken. */
    public Node group(String name, int color, List<Node> children) {
        return add(MetaTile.named(name).colored(color).asGroup(), children);
    }

    /** A group that lies along the outline of the sibling before it. */
    public Node hem(String name, int color, List<Node> children) {
        return add(MetaTile.named(name).colored(color).asGroup().asHem(), children);
    }

    /** Cuts a picture into a group of tiles that only fit together as they were. */
    public Node block(String name, int color, Sprite picture, Outside outside) {
        int columns = picture.width() / TILE;
        int rows = picture.height() / TILE;
        Cut cut = new Cut(name, columns, rows, outside);
        List<Node> parts = new ArrayList<>();
        for (int part = 0; part < columns * rows; part++) {
            int column = part % columns;
            int row = part / columns;
            parts.add(tile(cut.name(column, row), cut.faces(column, row), Looks.only(picture.tileAt(column, row))));
        }
        return group(name, color, parts);
    }

    public void require(MapRule rule) {
        builder.add(rule);
    }

    /** Lets the node's tiles stand at the map's edge only where this face could lie beyond it. */
    public void keepWhole(Node node, Face beyond) {
        tilesUnder(node.name()).forEach(tile -> beyondEdge.put(tile, beyond));
    }

    /** Puts the node's tiles on all outermost cells and nowhere else, as if this face lay beyond them. */
    public void frameWith(Node node, Face beyond) {
        keepWhole(node, beyond);
        frame.add(node.name());
    }

    /** Finishes the tileset, given the root's patch size and children. */
    public Tileset build(int patch, Node... children) {
        add(MetaTile.named(MetaTree.ROOT).inPatchesOf(patch), List.of(children));
        // Children are made before their parents; a reader of the file wants the root first.
        for (int i = metaTiles.size() - 1; i >= 0; i--) {
            builder.add(metaTiles.get(i));
        }
        if (!beyondEdge.isEmpty()) {
            Stream.of(Side.values()).map(this::border).forEach(builder::add);
        }
        return builder.addAll(rules(Axis.X, Side.EAST, Side.WEST))
                .addAll(rules(Axis.Y, Side.SOUTH, Side.NORTH))
                .build();
    }

    private Node add(MetaTile childless, List<Node> children) {
        MetaTile metaTile = childless;
        for (Node child : children) {
            metaTile = metaTile.child(child.name(), child.weight());
        }
        metaTiles.add(metaTile);
        return new Node(metaTile.name(), 1);
    }

    private Stream<String> children(String name) {
        return metaTiles.stream()
                .filter(metaTile -> metaTile.name().equals(name))
                .flatMap(metaTile -> metaTile.children().stream())
                .map(MetaTile.Child::name);
    }

    private Stream<String> tilesUnder(String name) {
        return faces.containsKey(name) ? Stream.of(name) : children(name).flatMap(this::tilesUnder);
    }

    private Border border(Side side) {
        int edge = switch (side) {
            case NORTH -> dev.tilewright.core.grid.Side.UP;
            case EAST -> dev.tilewright.core.grid.Side.RIGHT;
            case SOUTH -> dev.tilewright.core.grid.Side.DOWN;
            case WEST -> dev.tilewright.core.grid.Side.LEFT;
        };
        Set<String> barred = new HashSet<>(beyondEdge.keySet());
        faces.forEach((tile, itsFaces) -> {
            Face beyond = beyondEdge.get(tile);
            if (beyond != null && itsFaces.apply(side).meets(beyond)) {
                barred.remove(tile);
            }
        });
        Stream<String> allowed = frame.isEmpty() ? Stream.of(MetaTree.ROOT) : frame.stream();
        return new Border(
                edge, allowed.flatMap(name -> allBut(barred, name)).distinct().toList(), frame, !frame.isEmpty());
    }

    /** Few names that together stand for the other tiles under a node. */
    private Stream<String> allBut(Set<String> barred, String name) {
        return tilesUnder(name).noneMatch(barred::contains)
                ? Stream.of(name)
                : children(name).flatMap(child -> allBut(barred, child));
    }

    /** One rule for each set of tiles that allow the same neighbours ahead of them. */
    private List<Rule> rules(Axis axis, Side ahead, Side behind) {
        Map<String, Face> backs = new LinkedHashMap<>();
        faces.forEach((name, itsFaces) -> backs.put(name, itsFaces.apply(behind)));
        Map<List<String>, List<String>> tilesByNeighbours = new LinkedHashMap<>();
        faces.forEach((name, itsFaces) -> {
            Face front = itsFaces.apply(ahead);
            List<String> neighbours = backs.keySet().stream()
                    .filter(other -> front.meets(backs.get(other)))
                    .toList();
            tilesByNeighbours
                    .computeIfAbsent(neighbours, unused -> new ArrayList<>())
                    .add(name);
        });
        return tilesByNeighbours.entrySet().stream()
                .map(entry -> new Rule(axis, entry.getValue(), entry.getKey()))
                .toList();
    }
}
