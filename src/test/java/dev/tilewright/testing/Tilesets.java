package dev.tilewright.testing;

import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import java.util.List;

/** Tilesets small enough to reason about. Each tile is a square of one opaque colour, 4 pixels across. */
public final class Tilesets {
    private Tilesets() {}

    /**
     * Water meets land only over sand, and a house stands alone in grass. Sand is only ever forced or painted.
     *
     * <pre>
     * root     lake 1, meadow 2, forest 2, village 0, in patches of 6
     * lake     water 1, sand 0
     * meadow   grass 1, sand 0
     * forest   tree 9, grass 1
     * tree     oak 1, pine 1, birch 1
     * village  house 1, grass 2
     * </pre>
     */
    public static Tileset island() {
        return tiles("water", "sand", "grass", "oak", "pine", "birch", "house")
                .add(MetaTile.named(MetaTree.ROOT)
                        .inPatchesOf(6)
                        .child("lake", 1)
                        .child("meadow", 2)
                        .child("forest", 2)
                        .child("village", 0))
                .add(MetaTile.named("lake").colored(0x3070D0).child("water", 1).child("sand", 0))
                .add(MetaTile.named("meadow")
                        .colored(0x90D060)
                        .child("grass", 1)
                        .child("sand", 0))
                .add(MetaTile.named("forest").colored(0x206030).child("tree", 9).child("grass", 1))
                .add(MetaTile.named("tree").child("oak", 1).child("pine", 1).child("birch", 1))
                .add(MetaTile.named("village")
                        .colored(0xC06040)
                        .child("house", 1)
                        .child("grass", 2))
                .addAll(Rule.beside(List.of("lake"), List.of("lake")))
                .addAll(Rule.beside(List.of("meadow"), List.of("meadow")))
                .addAll(Rule.beside(List.of("forest"), List.of("forest")))
                .addAll(Rule.beside(List.of("house"), List.of("grass")))
                .build();
    }

    /** "black" and "white", which must alternate. */
    public static Tileset checkers() {
        return colouring("black", "white");
    }

    /** Tiles that may stand beside any but their own kind. */
    public static Tileset colouring(String... names) {
        TilesetBuilder builder = tiles(names);
        List<String> all = List.of(names);
        for (int i = 1; i < names.length; i++) {
            builder.addAll(Rule.beside(all.subList(0, i), List.of(names[i])));
        }
        return builder.build();
    }

    /** Tiles that may all stand beside each other, for the caller to add meta-tiles to. */
    public static TilesetBuilder unruled(String... names) {
        return tiles(names).addAll(Rule.beside(List.of(names), List.of(names)));
    }

    /** These tiles, with no rule yet. */
    public static TilesetBuilder tiles(String... names) {
        TilesetBuilder builder = new TilesetBuilder("test");
        for (String name : names) {
            builder.add(new Terminal(name, Picture.filled(4, 4, 0xFF000000 | name.hashCode() * 0x9E3779B1)));
        }
        return builder;
    }
}
