package dev.tilewright.workshop.sheets;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.learn.Symmetries;
import dev.tilewright.workshop.Art;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Hierarchy;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.TileEdits;
import dev.tilewright.workshop.TreeEdits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Adds turned and mirrored copies of tiles. A tile "corner" becomes a group of that name over "corner 0", which is the tile
 * as it was, "corner 1" and so on. A tile that is in a group already gets its copies there.
 */
public final class Turns {
    /** The four quarter turns counter-clockwise. */
    public static final List<Flips> QUARTERS =
            Stream.iterate(Flips.NONE, Flips::turned).limit(4).toList();

    /** The sides of a tile, laid out around its middle, so that they can be flipped like a picture. */
    private static final List<Integer> COMPASS = List.of(-1, Side.UP, -1, Side.LEFT, -1, Side.RIGHT, -1, Side.DOWN, -1);

    private final Set<Picture> seen;
    private final FreeNames names;
    /** By tile, the group that it was in to begin with. */
    private final Map<String, String> groups = new HashMap<>();
    /** By the new name of a tile, the new group that has its old one. */
    private final Map<String, String> regrouped = new LinkedHashMap<>();
    /** By group. */
    private final Map<String, List<Tile>> copies = new LinkedHashMap<>();

    private Turns(Design design) {
        seen = Intake.picturesOf(design);
        names = new FreeNames(design);
        design.metaTiles().stream()
                .filter(MetaTile::group)
                .forEach(group -> group.children().forEach(child -> groups.putIfAbsent(child.name(), group.name())));
    }

    /** Leaves out a copy that looks like a tile that is there, and one that would stand an oblong tile on end. */
    public static Design add(Design design, Collection<String> tiles, Collection<Flips> ways) {
        List<Flips> turnsFirst = Stream.concat(QUARTERS.stream(), Symmetries.ALL.stream())
                .distinct()
                .filter(ways::contains)
                .toList();
        Turns turns = new Turns(design);
        tiles.stream().map(design::tile).flatMap(Optional::stream).forEach(tile -> turns.copy(tile, turnsFirst));
        return turns.addTo(design);
    }

    private void copy(Tile tile, List<Flips> ways) {
        String group = groups.getOrDefault(tile.name(), tile.name());
        for (Flips way : ways) {
            Tile copy = flipped(tile, way);
            if (copy.picture().width() == tile.picture().width() && seen.add(copy.picture())) {
                if (group.equals(tile.name()) && !copies.containsKey(group)) {
                    regrouped.put(names.numbered(group, 0), group);
                }
                copies.computeIfAbsent(group, first -> new ArrayList<>()).add(copy.named(names.numbered(group, 1)));
            }
        }
    }

    /** The tree is rebuilt in one go: link by link, a sheet of a thousand tiles would take minutes. */
    private Design addTo(Design before) {
        Design design = before;
        for (Map.Entry<String, String> tile : regrouped.entrySet()) {
            design = TreeEdits.rename(design, tile.getValue(), tile.getKey());
        }
        Hierarchy hierarchy = design.hierarchy();
        Stream<MetaTile> known = design.metaTiles().stream().map(meta -> overGroups(meta, hierarchy));
        Stream<MetaTile> made = regrouped.entrySet().stream()
                .map(tile -> MetaTile.named(tile.getValue()).asGroup().child(tile.getKey(), 1));
        List<MetaTile> metaTiles =
                Stream.concat(known, made).map(this::withCopies).toList();
        Map<String, String> formerNames = new HashMap<>(design.formerNames());
        regrouped.values().forEach(formerNames::remove);
        design = TileEdits.add(
                design, copies.values().stream().flatMap(List::stream).toList());
        formerNames.keySet().retainAll(design.formerNames().keySet());
        return new Design(
                design.name(),
                design.tiles(),
                metaTiles,
                design.allowed(),
                design.forbidden(),
                design.borders(),
                design.mapRules(),
                design.examples(),
                formerNames,
                design.teacher());
    }

    /** A group takes its tile's place in the tree. Rules and examples stay with the tile. */
    private MetaTile overGroups(MetaTile parent, Hierarchy hierarchy) {
        Map<String, MetaTile.Child> children = new LinkedHashMap<>();
        for (MetaTile.Child child : parent.children()) {
            String name = regrouped.getOrDefault(child.name(), child.name());
            children.put(name, new MetaTile.Child(name, child.weight()));
        }
        if (!parent.name().equals(MetaTree.ROOT)) {
            hierarchy.children(parent.name()).stream()
                    .flatMap(child -> Stream.ofNullable(regrouped.get(child.name())))
                    .forEach(group -> children.putIfAbsent(group, new MetaTile.Child(group, Design.COUNTED)));
        }
        return parent.with(parent.name(), List.copyOf(children.values()));
    }

    private MetaTile withCopies(MetaTile group) {
        Stream<MetaTile.Child> added =
                copies.getOrDefault(group.name(), List.of()).stream().map(copy -> new MetaTile.Child(copy.name(), 1));
        return group.with(
                group.name(), Stream.concat(group.children().stream(), added).toList());
    }

    private static Tile flipped(Tile tile, Flips way) {
        List<Art> art = tile.art().stream()
                .map(one -> new Art(
                        way.apply(one.picture()), one.weight(), one.origin().map(origin -> origin.then(way))))
                .toList();
        int[] sides = way.apply(3, 3, (x, y) -> COMPASS.get(3 * y + x));
        List<String> sockets = Stream.of(Side.RIGHT, Side.LEFT, Side.DOWN, Side.UP)
                .map(side -> tile.sockets().get(sides[COMPASS.indexOf(side)]))
                .toList();
        return new Tile(tile.name(), art, sockets, List.of());
    }
}
