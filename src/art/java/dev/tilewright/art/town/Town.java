package dev.tilewright.art.town;

import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.List;

/**
 * The {@code town3d} tileset's tree.
 *
 * <p>Patches are the same on every floor, so the districts hold only modules of the lowest one, and all above follows from
 * the sockets. What may be painted at any height hangs from the root at weight 0.
 */
public final class Town {
    private Town() {}

    public static Tileset tileset() {
        Catalogue town = new Catalogue();
        town.module(Catalogue.SKY, Catalogue.between(Catalogue.SKY, Catalogue.SKY), new Clay());
        Streets.define(town);
        Waters.define(town);
        Greens.define(town);
        Arches.define(town);
        Terraces.define(town);
        Towers.define(town);
        Masses.define(town);
        Districts.define(town);

        MetaTile root = MetaTile.named(MetaTree.ROOT)
                .inPatchesOf(9)
                .child("lake", 10)
                .child("park", 12)
                .child("square", 4)
                .child("terrace", 2)
                .child("village", 14)
                .child("harbour", 22)
                .child("old town", 34);
        for (MetaTile brush : brushes()) {
            town.add(brush);
            root = root.child(brush.name(), 0);
        }
        town.add(Catalogue.orIfForced(root, "house", "tree", "tower", "arch", "stairs"));
        return town.build("town3d");
    }

    private static List<MetaTile> brushes() {
        // Its patches settle the top of every column first, so that the walls and roofs know their neighbours.
        MetaTile building = MetaTile.named("building")
                .colored(Hue.TERRACOTTA)
                .inPatchesOf(1)
                .child("top", 1);
        MetaTile street =
                MetaTile.named("street").colored(Hue.DARK_COBBLE).inPatchesOf(1).child("pavement", 1);
        MetaTile water =
                MetaTile.named("water").colored(Hue.BLUE).inPatchesOf(1).child("surface", 1);
        MetaTile air = MetaTile.named("air").colored(0xDDEEFF).asGroup().child(Catalogue.SKY, 1);
        MetaTile walkable = MetaTile.named("walkable").colored(Hue.GOLD).child("paving", 1);
        return List.of(
                Catalogue.orIfForced(building, "ground floor", "storey", "house", "shed"),
                Catalogue.orIfForced(street, "lane", "bridge", "stairs", "arcade", "vault", "pier"),
                Catalogue.orIfForced(water, "piles", "tank"),
                Catalogue.orIfForced(air, "clearing"),
                Catalogue.orIfForced(walkable, "lane", "bridge", "lawn", "clearing", "arcade", "deck", "stairs"));
    }
}
