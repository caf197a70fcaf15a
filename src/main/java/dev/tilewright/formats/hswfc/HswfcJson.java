package dev.tilewright.formats.hswfc;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.HeapBudget;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.png.PngInput;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Imports the web editor's form: named nodes, each with a colour, weighted children and four lists of neighbours. */
public final class HswfcJson {
    private static final Names SIDES = new Names("side", List.of("U", "D", "L", "R"));

    private final Path file;
    private final Map<String, Json> nodes;
    private final Names names;
    private final Map<String, List<MetaTile.Child>> children = new LinkedHashMap<>();
    private final Set<Rule> rules = new LinkedHashSet<>();
    private final HeapBudget budget = new HeapBudget("the tileset");

    private HswfcJson(Path file, Json declared) {
        this.file = file;
        this.nodes = declared.members();
        this.names = new Names("node", List.copyOf(nodes.keySet()));
        if (names.find(MetaTree.ROOT) == Names.NONE) {
            throw declared.error("no node is named \"root\", as the top of an HSWFC tileset must be.");
        }
    }

    public static boolean recognises(Json document) {
        return document.isObject()
                && document.given("format").isEmpty()
                && document.given("nodes").filter(Json::isObject).isPresent();
    }

    /** The pictures of Foo.json are in the folder Foo beside it. Complaints do not name the file. */
    public static Tileset read(Json document, Path file) {
        return new HswfcJson(file, document.need("nodes")).tileset();
    }

    private Tileset tileset() {
        nodes.forEach((name, node) -> children.put(ourName(name), links(name, node)));
        adoptOrphans();
        TilesetBuilder builder = new TilesetBuilder(Disk.stem(file));
        List<MetaTile> metaTiles = new ArrayList<>();
        nodes.forEach((written, node) -> {
            String name = ourName(written);
            if (isLeaf(name)) {
                builder.add(new Terminal(name, picture(name)));
                node.given("adjacencies").ifPresent(sides -> readNeighbours(name, sides));
            } else {
                int color = node.given("color").map(HswfcJson::color).orElse(MetaTile.NO_COLOR);
                metaTiles.add(new MetaTile(name, color, false, 0, childrenOf(name)));
            }
        });
        Regions.inPatches(metaTiles).forEach(builder::add);
        return builder.addAll(rules).build();
    }

    private String ourName(String written) {
        String name = names.spelling(written);
        return name.equals(names.spelling(MetaTree.ROOT)) ? MetaTree.ROOT : name;
    }

    private List<MetaTile.Child> childrenOf(String name) {
        return children.getOrDefault(name, List.of());
    }

    private boolean isLeaf(String name) {
        return childrenOf(name).isEmpty() && !name.equals(MetaTree.ROOT);
    }

    private List<MetaTile.Child> links(String parent, Json node) {
        List<MetaTile.Child> links = new ArrayList<>();
        node.given("children").map(Json::members).orElse(Map.of()).forEach((child, written) -> {
            double weight = written.number();
            links.add(written.blaming(() -> {
                Weights.check(weight, Names.quote(parent + "/" + child));
                return new MetaTile.Child(ourName(child), weight);
            }));
        });
        return links;
    }

    /** The editor saves nodes that are not linked yet. At weight 0 they can be painted but do not come up by chance. */
    private void adoptOrphans() {
        Set<String> orphans = new LinkedHashSet<>(children.keySet());
        orphans.remove(MetaTree.ROOT);
        children.values().forEach(links -> links.forEach(link -> orphans.remove(link.name())));
        orphans.forEach(orphan -> childrenOf(MetaTree.ROOT).add(new MetaTile.Child(orphan, 0)));
    }

    /** Only pairs of leaves count: in this form a meta-tile's neighbours never pass down to its leaves. */
    private void readNeighbours(String leaf, Json sides) {
        sides.withKeys(SIDES).members().forEach((side, listed) -> {
            for (Json written : listed.items()) {
                String other = ourName(written.spelledAs(names));
                if (isLeaf(other)) {
                    rules.add(rule(List.of(leaf), side, List.of(other)));
                }
            }
        });
    }

    private static Rule rule(List<String> leaf, String side, List<String> other) {
        return switch (side) {
            case "U" -> new Rule(Axis.Y, other, leaf);
            case "D" -> new Rule(Axis.Y, leaf, other);
            case "L" -> new Rule(Axis.X, other, leaf);
            default -> new Rule(Axis.X, leaf, other);
        };
    }

    private Picture picture(String leaf) {
        String image = Disk.stem(file) + "/" + leaf + ".png";
        Picture picture = Disk.naming(
                "image " + Names.quote(image),
                () -> PngInput.read(Folder.beside(file).read(image)));
        budget.holdPixels((long) picture.width() * picture.height());
        return picture;
    }

    private static int color(Json channels) {
        if (channels.items().size() < 3) {
            throw channels.error("a colour is [red, green, blue].");
        }
        return channels.items().stream()
                .limit(3)
                .mapToInt(channel -> channel.whole(0, 255))
                .reduce(0, (rgb, channel) -> rgb << 8 | channel);
    }
}
