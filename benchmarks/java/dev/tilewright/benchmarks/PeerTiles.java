package dev.tilewright.benchmarks;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.xml.Element;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.ImageIO;

/**
 * A tileset in the peers' dialect of Gumin's XML. Each terminal is one pixel, whose colour is its number: the peers then
 * spend next to nothing on pictures, and their maps can be read back.
 *
 * @param names by terminal, "tile orientation" as the peer knows it
 */
record PeerTiles(Map<Integer, String> names, List<String> tiles, List<String> neighbours) {
    private static final int TURNS = 4;

    /** The weights and pairs are those that our side solves with; only the symmetries come from the file. */
    static PeerTiles translate(Path file, Tileset tileset, Peer peer) throws IOException {
        PeerTiles set = new PeerTiles(new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
        MetaTree tree = tileset.tree();
        for (Element tile : Element.parse(Files.readAllBytes(file)).items("tiles", "tile")) {
            int group = tree.find(tile.get("name"));
            if (group != MetaTree.NONE) {
                int[] terminals = tree.edges(group).map(tree::child).toArray();
                double weight = tree.weights().edge(tree.firstEdge(group));
                set.addTile(
                        peer.symmetry(tile.find("symmetry").orElse("X")),
                        peer.weight(weight, terminals.length),
                        terminals);
            }
        }
        DeclaredPairs pairs = new DeclaredPairs(tileset);
        set.names
                .keySet()
                .forEach(left -> pairs.followers(Axis.X, left).stream().forEach(right -> set.addPair(left, right)));
        return set;
    }

    /** One tile, which may stand beside itself. */
    static PeerTiles plain() {
        PeerTiles set = new PeerTiles(new TreeMap<>(), new ArrayList<>(), new ArrayList<>());
        set.addTile("X", 1, 0);
        set.addPair(0, 0);
        return set;
    }

    static int terminal(int argb) {
        return argb & 0xFFFFFF;
    }

    private void addTile(String symmetry, double weight, int... terminals) {
        String name = "tile" + tiles.size();
        tiles.add("<tile name=\"%s\" symmetry=\"%s\" weight=\"%s\"/>".formatted(name, symmetry, weight));
        for (int orientation = 0; orientation < terminals.length; orientation++) {
            // Gumin turns a tile and then mirrors it; both peers mirror it first.
            int theirs = orientation <= TURNS ? orientation : 3 * TURNS - orientation;
            names.put(terminals[orientation], name + " " + theirs);
        }
    }

    private void addPair(int left, int right) {
        neighbours.add("<neighbor left=\"%s\" right=\"%s\"/>".formatted(names.get(left), names.get(right)));
    }

    /** Returns the entry that asks for a square map of this set. */
    String write(Path samples, String name, int side) throws IOException {
        Path folder = Files.createDirectories(samples.resolve(name));
        Files.writeString(
                folder.resolve("data.xml"),
                "<set size=\"1\"><tiles>%s</tiles><neighbors>%s</neighbors></set>"
                        .formatted(String.join("\n", tiles), String.join("\n", neighbours)));
        for (Map.Entry<Integer, String> terminal : names.entrySet()) {
            BufferedImage pixel = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
            pixel.setRGB(0, 0, terminal.getKey());
            ImageIO.write(
                    pixel, "png", folder.resolve(terminal.getValue() + ".png").toFile());
        }
        return "<simpletiled name=\"%s\" width=\"%s\" height=\"%s\"/>".formatted(name, side, side);
    }
}
