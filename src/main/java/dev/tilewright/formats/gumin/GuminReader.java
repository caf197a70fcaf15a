package dev.tilewright.formats.gumin;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.HeapBudget;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import dev.tilewright.formats.png.PngInput;
import dev.tilewright.formats.xml.Element;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Imports a simple tiled set. Each orientation becomes a terminal "name k", and "name" the group of them. */
public final class GuminReader {
    private static final Pattern TRANSFORMED = Pattern.compile("(.*\\S)\\s+([0-7])");

    private final Path file;
    private final Element set;
    private final List<Element> tiles;
    private final Names names;
    private final boolean picturePerVariant;
    private final TilesetBuilder builder;
    private final HeapBudget budget = new HeapBudget("the tileset");

    private GuminReader(Path file, Element set) {
        if (!set.is("set")) {
            throw set.error("this is not a Gumin tileset, which begins with <set>.");
        }
        this.file = file;
        this.set = set;
        tiles = set.items("tiles", "tile");
        names = new Names("tile", tiles.stream().map(tile -> tile.get("name")).toList());
        picturePerVariant = set.flag("unique");
        builder = new TilesetBuilder(Disk.stem(file));
    }

    /** Reads the set, or one of its subsets. The pictures of Foo.xml are in the folder Foo beside it. */
    public static Tileset read(Path file, Optional<String> subset) {
        return Disk.naming(file, () -> new GuminReader(file, Element.parse(Disk.read(file))).tileset(subset));
    }

    private Tileset tileset(Optional<String> subset) {
        Map<String, Variant> kept = upright();
        subset.ifPresent(name -> kept.keySet().retainAll(members(name)));
        List<MetaTile.Child> top = new ArrayList<>();
        for (Element tile : tiles) {
            Variant upright = kept.get(tile.get("name"));
            if (upright != null) {
                top.addAll(tile.blaming(() -> addTile(
                        upright, tile.find("weight").map(Numbers::decimal).orElse(1.0))));
            }
        }
        Neighbours neighbours = new Neighbours();
        for (Element pair : set.items("neighbors", "neighbor")) {
            Optional<Variant> left = variant(pair, "left", kept);
            Optional<Variant> right = variant(pair, "right", kept);
            if (left.isPresent() && right.isPresent()) {
                neighbours.allow(left.get(), right.get());
            }
        }
        return builder.add(new MetaTile(MetaTree.ROOT, MetaTile.NO_COLOR, false, 0, top))
                .addAll(neighbours.rules())
                .build();
    }

    /** Each tile's orientation 0, by its name. */
    private Map<String, Variant> upright() {
        Map<String, Variant> variants = new HashMap<>();
        for (Element tile : tiles) {
            String name = tile.get("name");
            Symmetry symmetry =
                    tile.blaming(() -> Symmetry.of(tile.find("symmetry").orElse("X")));
            if (variants.put(name, new Variant(name, symmetry, 0)) != null) {
                throw tile.error("two tiles are named " + Names.quote(name) + ". Rename one.");
            }
        }
        return variants;
    }

    private Set<String> members(String subsetName) {
        List<Element> subsets = set.items("subsets", "subset");
        if (subsets.isEmpty()) {
            throw new BadInputException("there is no subset " + Names.quote(subsetName) + ": this tileset has none.");
        }
        Names subsetNames = new Names(
                "subset", subsets.stream().map(subset -> subset.get("name")).toList());
        Set<String> members = new HashSet<>();
        for (Element member : subsets.get(subsetNames.require(subsetName)).children("tile")) {
            String name = member.get("name");
            members.add(member.blaming(() -> names.spelling(name)));
        }
        return members;
    }

    /** Adds the tile's terminals and their group, and returns what hangs from the root for it. */
    private List<MetaTile.Child> addTile(Variant upright, double weight) {
        String name = upright.tile();
        Weights.check(weight, Names.quote(name));
        Picture shared = picturePerVariant ? null : picture(name);
        List<MetaTile.Child> variants = new ArrayList<>();
        for (int orientation = 0; orientation < upright.symmetry().orientations(); orientation++) {
            Variant variant = upright.transformed(orientation);
            Picture picture = shared == null ? picture(variant.name()) : variant.pictureFrom(shared);
            budget.holdPixels((long) picture.width() * picture.height());
            builder.add(new Terminal(variant.name(), picture));
            variants.add(new MetaTile.Child(variant.name(), weight));
        }
        if (name.equals(MetaTree.ROOT)) {
            // The group's name is taken, by the very node that it would hang from.
            return variants;
        }
        builder.add(new MetaTile(name, MetaTile.NO_COLOR, true, 0, variants));
        // In Gumin's model each orientation has the whole weight.
        return List.of(new MetaTile.Child(name, weight * variants.size()));
    }

    private Picture picture(String name) {
        String image = Disk.stem(file) + "/" + name + ".png";
        return Disk.naming("image " + Names.quote(image), () -> {
            Picture picture = PngInput.read(Folder.beside(file).read(image));
            if (picture.width() != picture.height()) {
                throw new BadInputException(
                        "it is " + picture.width() + "x" + picture.height() + " pixels, but must be square.");
            }
            return picture;
        });
    }

    /** The variant that one side of a rule names; empty if its tile is not in the subset. */
    private Optional<Variant> variant(Element pair, String side, Map<String, Variant> kept) {
        String written = pair.get(side);
        Matcher parts = TRANSFORMED.matcher(written);
        boolean transformed = names.find(written) == Names.NONE && parts.matches();
        String tile = pair.blaming(() -> names.spelling(transformed ? parts.group(1) : written));
        return Optional.ofNullable(kept.get(tile))
                .map(upright -> upright.transformed(transformed ? Integer.parseInt(parts.group(2)) : 0));
    }
}
