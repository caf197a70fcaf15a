package dev.tilewright.api;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Nodes;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Tile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A tileset: tiles, the meta-tiles over them, and the rules for what may stand beside what. Immutable, so threads may
 * share one. Wherever a name is asked for, letter case and stray spaces do not matter as long as only one name fits.
 */
public final class Tiles {
    private final Tileset tileset;
    private final Nodes nodes;

    Tiles(Tileset tileset) {
        this.tileset = tileset;
        this.nodes = new Nodes(tileset.tree());
    }

    /**
     * A tileset that comes with Tilewright, such as {@code "overworld"}.
     *
     * @throws TilewrightException if there is none of that name
     */
    public static Tiles bundled(String name) {
        return TilewrightException.translating(
                () -> new Tiles(Sources.tileset(new Names("bundled tileset", Sources.bundledNames()).spelling(name))));
    }

    /**
     * The tileset in a Tilewright {@code .json}, a Gumin or MarkovJunior {@code .xml}, a folder of {@code .vox}
     * modules or a saved {@code .twmap}.
     *
     * @throws TilewrightException if the file cannot be read or is faulty
     */
    public static Tiles load(Path file) {
        return TilewrightException.translating(() -> new Tiles(Sources.tileset(file, Optional.empty())));
    }

    /** The names of the tiles that a finished level is made of. */
    public List<String> tileNames() {
        return Design.of(tileset).unfolded().tiles().stream().map(Tile::name).toList();
    }

    /** The names of the meta-tiles, {@code "root"} among them. */
    public List<String> metaTileNames() {
        return tileset.tree().namedMetaTiles().mapToObj(tileset.tree()::name).toList();
    }

    /**
     * An empty level, its size in cells.
     *
     * @throws TilewrightException if a side is below 1, or the level is past 4096x4096 cells or too large for the heap
     */
    public Level newLevel(int width, int height) {
        return newLevel(width, height, 1);
    }

    /** As {@link #newLevel(int, int)}, with floors on top of each other. More than one needs a 3D tileset. */
    public Level newLevel(int width, int height, int floors) {
        if (floors > 1 && !tileset.hasFloors()) {
            throw new TilewrightException("The tileset is flat, with no rules between floors.", null);
        }
        return blank(width, height, floors, Set.of());
    }

    /** As {@link #newLevel(int, int)}, but opposite edges fit together, so that the result tiles seamlessly. */
    public Level newSeamlessLevel(int width, int height) {
        return blank(width, height, 1, Set.of(Axis.X, Axis.Y));
    }

    private Level blank(int width, int height, int floors, Set<Axis> wrapped) {
        return TilewrightException.translating(() -> new Level(
                this,
                new Document(TileMap.blank(
                        tileset, Topology.solid(width, height, floors).wrapping(wrapped), Settings.of(tileset, 0)))));
    }

    int node(String name) {
        return TilewrightException.translating(() -> nodes.node(name));
    }

    String spelling(String name) {
        return tileset.tree().name(node(name));
    }

    int edge(String parent, String child) {
        return TilewrightException.translating(() -> nodes.edge(parent, child));
    }
}
