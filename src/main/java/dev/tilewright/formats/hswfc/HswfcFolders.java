package dev.tilewright.formats.hswfc;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Imports the desktop editor's form: a folder for each node, holding example pictures in which a pixel is a tile. */
public final class HswfcFolders {
    private final TilesetBuilder builder;
    private final Pixels pixels = new Pixels();
    private final List<MetaTile> metaTiles = new ArrayList<>();
    private final Map<Integer, String> tilesByColor = new HashMap<>();
    private final Map<Integer, List<String>> metaTilesByColor = new HashMap<>();

    private HswfcFolders(String name) {
        builder = new TilesetBuilder(name);
    }

    /** Whether this is a folder's properties.json, by which a file chooser can pick the tileset. */
    public static boolean recognises(Json document, Path file) {
        return FolderTree.isProperties(file)
                && document.isObject()
                && document.given("link").or(() -> document.given("node")).isPresent();
    }

    /** Whether the folder is, or leads to, a tileset's folder "root". */
    public static boolean recognises(Path folder) {
        return FolderTree.rootOf(folder).isPresent();
    }

    /** Reads the whole tileset, given its folder "root", a folder above that, or any properties.json in it. */
    public static Tileset read(Path source) {
        Path root = FolderTree.rootOf(source)
                .orElseThrow(() -> new BadInputException(
                                "there is no folder \"root\" here, as an HSWFC tileset has. Name that folder, or a file.")
                        .in(source));
        Path above = root.toAbsolutePath().normalize().resolve("..").normalize();
        String name = above.getFileName() == null ? MetaTree.ROOT : String.valueOf(above.getFileName());
        TilesetBuilder parts = new HswfcFolders(name).collect(FolderTree.read(root), root);
        return Disk.naming(root, parts::build);
    }

    private TilesetBuilder collect(Collection<FolderTree.Node> nodes, Path root) {
        for (FolderTree.Node node : nodes) {
            List<Integer> colors = pixels.study(node.pictures());
            if (!node.children().isEmpty() || node.name().equals(MetaTree.ROOT)) {
                addMetaTile(node, colors);
            } else if (colors.isEmpty()) {
                throw new BadInputException("the folder " + Names.quote(node.name())
                                + " has no tile. Give it a PNG with an opaque pixel, or remove it.")
                        .in(root);
            } else {
                addTiles(node.name(), colors);
            }
        }
        for (Pixels.Pair pair : pixels.pairs()) {
            List<String> first = meaning(pair.first());
            List<String> second = meaning(pair.second());
            if (!first.isEmpty() && !second.isEmpty()) {
                builder.add(new Rule(pair.axis(), first, second));
            }
        }
        Regions.inPatches(metaTiles).forEach(builder::add);
        return builder;
    }

    private void addMetaTile(FolderTree.Node node, List<Integer> colors) {
        List<MetaTile.Child> children = new ArrayList<>();
        node.children().forEach((child, weight) -> children.add(new MetaTile.Child(child, weight)));
        metaTiles.add(
                new MetaTile(node.name(), colors.isEmpty() ? MetaTile.NO_COLOR : colors.get(0), false, 0, children));
        // The root's colour marks the blank parts of an example.
        if (!node.name().equals(MetaTree.ROOT)) {
            colors.forEach(color -> metaTilesByColor
                    .computeIfAbsent(color, unused -> new ArrayList<>())
                    .add(node.name()));
        }
    }

    /** A bottom folder is its one tile, or else a group of tiles "name 1", "name 2" that share its weight. */
    private void addTiles(String name, List<Integer> colors) {
        if (colors.size() == 1 && !tilesByColor.containsKey(colors.get(0))) {
            tile(colors.get(0), name);
            return;
        }
        List<MetaTile.Child> tiles = new ArrayList<>();
        colors.forEach(color -> tiles.add(new MetaTile.Child(tile(color, name + " " + (tiles.size() + 1)), 1)));
        metaTiles.add(new MetaTile(name, MetaTile.NO_COLOR, true, 0, tiles));
    }

    /** A colour is one tile across the whole set, and keeps the first name that it is given. */
    private String tile(int color, String name) {
        return tilesByColor.computeIfAbsent(color, unused -> {
            builder.add(new Terminal(name, Picture.filled(1, 1, 0xFF000000 | color)));
            return name;
        });
    }

    private List<String> meaning(int color) {
        String tile = tilesByColor.get(color);
        return tile != null ? List.of(tile) : metaTilesByColor.getOrDefault(color, List.of());
    }
}
