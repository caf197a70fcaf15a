package dev.tilewright.workshop.sheets;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.learn.Symmetries;
import dev.tilewright.workshop.Art;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.TileEdits;
import dev.tilewright.workshop.TreeEdits;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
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
    private Design design;

    private Turns(Design design) {
        this.design = design;
        seen = Intake.picturesOf(design);
        names = new FreeNames(design);
    }

    /** Leaves out a copy that looks like a tile that is there, and one that would stand an oblong tile on end. */
    public static Design add(Design design, Collection<String> tiles, Collection<Flips> ways) {
        List<Flips> turnsFirst = Stream.concat(QUARTERS.stream(), Symmetries.ALL.stream())
                .distinct()
                .filter(ways::contains)
                .toList();
        Turns turns = new Turns(design);
        tiles.stream().map(design::tile).flatMap(Optional::stream).forEach(tile -> turns.add(tile, turnsFirst));
        return turns.design;
    }

    private void add(Tile tile, List<Flips> ways) {
        List<Tile> copies = new ArrayList<>();
        for (Flips way : ways) {
            Tile copy = flipped(tile, way);
            if (copy.picture().width() == tile.picture().width() && seen.add(copy.picture())) {
                copies.add(copy);
            }
        }
        if (copies.isEmpty()) {
            return;
        }
        String group = groupOf(tile.name()).orElseGet(() -> regroup(tile.name()));
        copies.replaceAll(copy -> copy.named(names.numbered(group, 1)));
        design = TileEdits.add(design, copies);
        copies.forEach(copy -> design = TreeEdits.weight(design, group, copy.name(), 1));
    }

    private Optional<String> groupOf(String tile) {
        return design.metaTiles().stream()
                .filter(meta -> meta.group()
                        && meta.children().stream()
                                .anyMatch(child -> child.name().equals(tile)))
                .map(MetaTile::name)
                .findFirst();
    }

    /** The group takes the tile's name and its place in the tree. Rules and examples stay with the tile. */
    private String regroup(String name) {
        String upright = names.numbered(name, 0);
        design = TreeEdits.addMetaTile(TreeEdits.rename(design, name, upright), name, MetaTree.ROOT);
        for (String parent : design.hierarchy().parents(upright)) {
            Optional<MetaTile.Child> stated = design.metaTile(parent).stream()
                    .flatMap(meta -> meta.children().stream())
                    .filter(child -> child.name().equals(upright))
                    .findFirst();
            if (stated.isPresent()) {
                design = TreeEdits.unlink(design, parent, upright);
                design = TreeEdits.weight(design, parent, name, stated.get().weight());
            } else if (!parent.equals(MetaTree.ROOT)) {
                design = TreeEdits.link(design, parent, name);
            }
        }
        design = TreeEdits.weight(TreeEdits.group(design, name, true), name, upright, 1);
        return name;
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
