package dev.tilewright.formats.vox;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.xml.Element;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Imports one of MarkovJunior's 3D tilesets. Each distinct turn or mirror image of a tile becomes a terminal "name k", and
 * "name" the group of them. A rule also allows its own turns and mirror images.
 */
public final class MarkovJuniorReader {
    /** The quarter turns that the letters of a rule stand for, in a map's axes. */
    private static final Map<Character, Pose> LETTERS =
            Map.of('x', Pose.turn(1, 3, -2), 'y', Pose.turn(-3, 2, 1), 'z', Pose.turn(2, -1, 3));

    private static final Pose MIRROR = Pose.turn(-1, 2, 3);
    private static final Pattern TURNED = Pattern.compile("(?i)([xyz]+)\\s+(\\S.*)");

    /** @param variants the terminals' names by their models, the tile as it is drawn first */
    private record Family(String name, Map<Voxels, String> variants) {
        Voxels drawn() {
            return variants.keySet().iterator().next();
        }
    }

    private final Path file;
    private final Element set;
    private final boolean fullSymmetry;
    private final List<Pose> symmetries = new ArrayList<>();
    private final List<Family> families = new ArrayList<>();
    private final Names names;
    private final TilesetBuilder builder;

    /** By axis, for each terminal those that may follow it. */
    private final Map<Axis, Map<String, Set<String>>> followers = new EnumMap<>(Axis.class);

    private MarkovJuniorReader(Path file, Element set) {
        this.file = file;
        this.set = set;
        fullSymmetry = set.flag("fullSymmetry");
        for (String tilt : fullSymmetry ? List.of("", "y", "yy", "yyy", "x", "xxx") : List.of("")) {
            for (Pose mirror : List.of(Pose.NONE, MIRROR)) {
                IntStream.range(0, 4).forEach(turn -> symmetries.add(mirror.around(pose("z".repeat(turn) + tilt))));
            }
        }
        names = new Names(
                "tile",
                set.items("tiles", "tile").stream()
                        .map(tile -> tile.get("name"))
                        .toList());
        builder = new TilesetBuilder(Disk.stem(file));
    }

    /** Whether the XML file is one of these, rather than a flat set of Gumin's. */
    public static boolean recognises(Path file) {
        return Disk.naming(file, () -> Element.parse(Disk.read(file))).is("tileset");
    }

    /** The models of Foo.xml are in the folder Foo beside it. */
    public static Tileset read(Path file) {
        return Disk.naming(file, () -> new MarkovJuniorReader(file, Element.parse(Disk.read(file))).tileset());
    }

    private Tileset tileset() {
        List<MetaTile.Child> top = new ArrayList<>();
        set.items("tiles", "tile").forEach(tile -> top.add(addTile(tile)));
        set.items("neighbors", "neighbor").forEach(this::allow);
        followers.forEach((axis, after) ->
                after.forEach((first, seconds) -> builder.add(new Rule(axis, List.of(first), List.copyOf(seconds)))));
        return builder.add(new MetaTile(MetaTree.ROOT, MetaTile.NO_COLOR, false, 0, top))
                .build();
    }

    /** Returns what hangs from the root for it. Each variant has the tile's whole weight. */
    private MetaTile.Child addTile(Element tile) {
        String name = tile.get("name");
        if (names.find(name) != families.size() || name.equals(MetaTree.ROOT)) {
            throw tile.error("the name " + Names.quote(name) + " is taken. Rename this tile.");
        }
        double weight = tile.blaming(
                () -> Weights.check(tile.find("weight").map(Numbers::decimal).orElse(1.0), Names.quote(name)));
        Voxels model = tile.blaming(() -> model(name));
        Map<Voxels, String> variants = new LinkedHashMap<>();
        symmetries.forEach(pose -> variants.putIfAbsent(pose.apply(model), name + " " + variants.size()));
        families.add(new Family(name, variants));
        variants.forEach((variant, key) -> builder.add(new Terminal(key, variant.plan())));
        builder.add(new MetaTile(
                name,
                MetaTile.NO_COLOR,
                true,
                0,
                variants.values().stream()
                        .map(key -> new MetaTile.Child(key, 1))
                        .toList()));
        return new MetaTile.Child(name, weight * variants.size());
    }

    private Voxels model(String name) {
        Voxels model = VoxFile.module(
                Folder.locate(file, Disk.stem(file) + "/" + name + ".vox"),
                families.stream().findFirst().map(Family::drawn),
                (families.size() + 1) * symmetries.size());
        if (model.width() != model.height() || (fullSymmetry && model.width() != model.depth())) {
            throw new BadInputException(Names.quote(name) + " is " + model.size() + " voxels, but must be "
                    + (fullSymmetry ? "a cube." : "square from above."));
        }
        return model;
    }

    private void allow(Element pair) {
        boolean stacked = pair.find("left").isEmpty() && pair.find("right").isEmpty();
        Function<Pose, String> first = variant(pair, stacked ? "bottom" : "left");
        Function<Pose, String> second = variant(pair, stacked ? "top" : "right");
        for (Pose pose : symmetries) {
            int side = pose.side(stacked ? Axis.Z : Axis.X);
            boolean forward = side == Side.axis(side).forward();
            followers
                    .computeIfAbsent(Side.axis(side), none -> new LinkedHashMap<>())
                    .computeIfAbsent((forward ? first : second).apply(pose), none -> new LinkedHashSet<>())
                    .add((forward ? second : first).apply(pose));
        }
    }

    /** What one end of a rule names, after any of the symmetries. */
    private Function<Pose, String> variant(Element pair, String end) {
        String written = pair.get(end);
        Matcher parts = TURNED.matcher(written);
        boolean turned = names.find(written) == Names.NONE && parts.matches();
        Family family = families.get(pair.blaming(() -> names.require(turned ? parts.group(2) : written)));
        Voxels model = pose(turned ? parts.group(1) : "").apply(family.drawn());
        if (!family.variants().containsKey(model)) {
            throw pair.error(Names.quote(written) + " lays " + Names.quote(family.name())
                    + " on its side, which needs fullSymmetry=\"True\".");
        }
        return pose -> Objects.requireNonNull(family.variants().get(pose.apply(model)));
    }

    /** The letters apply from right to left. */
    private static Pose pose(String letters) {
        return letters.chars()
                .mapToObj(letter -> Objects.requireNonNull(LETTERS.get(Character.toLowerCase((char) letter))))
                .reduce(Pose.NONE, Pose::around);
    }
}
