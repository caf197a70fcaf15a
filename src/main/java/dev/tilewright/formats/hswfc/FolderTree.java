package dev.tilewright.formats.hswfc;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The nodes that nested folders describe. Folders of the same name are one node, with the contents of them all. */
final class FolderTree {
    private static final String PROPERTIES = "properties.json";

    /** @param children the weight of the link to each, by its name */
    record Node(String name, Map<String, Double> children, List<Path> pictures) {}

    private final Map<String, Node> byFoldedName = new LinkedHashMap<>();
    private final List<String> descent = new ArrayList<>();
    private int folders;

    private FolderTree() {}

    /** The root first, and the rest in an order that is the same on every machine. */
    static Collection<Node> read(Path root) {
        FolderTree tree = new FolderTree();
        tree.visit(root, MetaTree.ROOT);
        return tree.byFoldedName.values();
    }

    /** The folder "root" that a path leads to: the path itself, the one that it lies in, or the one that it holds. */
    static Optional<Path> rootOf(Path source) {
        if (Files.isDirectory(source)) {
            return rootBelow(source, Limits.TREE_DEPTH)
                    .or(() -> Optional.of(source)
                            .filter(folder -> isNamed(folder.toAbsolutePath().normalize(), MetaTree.ROOT)));
        }
        return Stream.iterate(source.toAbsolutePath().normalize(), path -> path != null, Path::getParent)
                .filter(folder -> isNamed(folder, MetaTree.ROOT))
                .findFirst();
    }

    /** Looks through folders that hold just one folder, such as unpacking an archive leaves. */
    private static Optional<Path> rootBelow(Path folder, int levels) {
        List<Path> inner =
                Disk.contents(folder).stream().filter(Files::isDirectory).toList();
        return inner.stream()
                .filter(path -> isNamed(path, MetaTree.ROOT))
                .findFirst()
                .or(() -> inner.size() == 1 && levels > 0 ? rootBelow(inner.get(0), levels - 1) : Optional.empty());
    }

    static boolean isProperties(Path file) {
        return isNamed(file, PROPERTIES);
    }

    private Node visit(Path folder, String name) {
        Node node = byFoldedName.computeIfAbsent(
                Names.fold(name), unused -> new Node(name, new LinkedHashMap<>(), new ArrayList<>()));
        if (descent.contains(node.name())) {
            throw new BadInputException("it lies in a folder of the same name, so it is its own ancestor. Rename one.")
                    .in(folder);
        }
        if (++folders > Limits.META_TILES) {
            throw new BadInputException("the tileset is past the limit of " + Limits.META_TILES + " folders.");
        }
        descent.add(node.name());
        for (Path entry : Disk.contents(folder)) {
            if (Files.isDirectory(entry)) {
                // Copies of a folder may disagree. The heaviest link is one answer in whatever order they are read.
                node.children().merge(visit(entry, nameOf(entry)).name(), weightOf(entry), Math::max);
            } else if (Disk.extension(entry).equals("png")) {
                node.pictures().add(entry);
            }
        }
        descent.remove(node.name());
        return node;
    }

    private static double weightOf(Path folder) {
        return Disk.contents(folder).stream()
                .filter(FolderTree::isProperties)
                .findFirst()
                .flatMap(file -> Disk.naming(
                        file, () -> Json.parse(Disk.read(file)).given("link").map(FolderTree::weightOf)))
                .orElse(1.0);
    }

    private static double weightOf(Json link) {
        double weight = link.given("weight").map(Json::number).orElse(1.0);
        boolean enabled = link.given("enabled").map(Json::flag).orElse(true);
        return link.blaming(() -> {
            Weights.check(weight, "the link");
            return enabled ? weight : 0;
        });
    }

    private static boolean isNamed(Path path, String folded) {
        return Names.fold(nameOf(path)).equals(folded);
    }

    private static String nameOf(Path path) {
        return String.valueOf(path.getFileName());
    }
}
