package dev.tilewright.formats.tiled.file;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** How the keys of Tiled's JSON answer to the elements and attributes of its XML. */
final class JsonShape {
    /** A list under {@code key}, whose items are {@code item} elements, inside a {@code wrapper} unless that is empty. */
    record Listing(String key, String wrapper, String item) {}

    private static final Listing PROPERTIES = new Listing("properties", "properties", "property");
    private static final Map<String, List<Listing>> LISTINGS = Map.of(
            "map", List.of(new Listing("tilesets", "", "tileset")),
            "objectgroup", List.of(new Listing("objects", "", "object")),
            "tile", List.of(new Listing("animation", "animation", "frame")),
            "tileset",
                    List.of(
                            new Listing("terrains", "terraintypes", "terrain"),
                            new Listing("tiles", "", "tile"),
                            new Listing("wangsets", "wangsets", "wangset")),
            "wangset",
                    List.of(
                            new Listing("colors", "", "wangcolor"),
                            new Listing("edgecolors", "", "wangedgecolor"),
                            new Listing("cornercolors", "", "wangcornercolor"),
                            new Listing("wangtiles", "", "wangtile")));
    private static final Map<String, List<String>> SINGLES = Map.of(
            "map", List.of("editorsettings"),
            "editorsettings", List.of("chunksize", "export"),
            "tileset", List.of("tileoffset", "grid", "transformations"),
            "tile", List.of("objectgroup"),
            "object", List.of("text"));

    /** Each layer element with its "type". */
    static final Map<String, String> LAYER_TYPES =
            Map.of("layer", "tilelayer", "objectgroup", "objectgroup", "imagelayer", "imagelayer", "group", "group");
    /** Each attribute of {@code <image>} with its key in the image's owner. */
    static final Map<String, String> IMAGE_KEYS = new TreeMap<>(
            Map.of("source", "image", "width", "imagewidth", "height", "imageheight", "trans", "transparentcolor"));

    static final List<String> DATA_KEYS = List.of("encoding", "compression");
    static final List<String> SHAPES = List.of("ellipse", "point", "capsule");
    static final List<String> OUTLINES = List.of("polygon", "polyline");
    /** Lists of numbers, which XML joins with commas. */
    static final List<String> NUMBER_LISTS = List.of("wangid", "terrain");

    static final Set<String> NUMBERS = words("""
            columns compressionlevel duration firstgid gid height hexsidelength id imageheight imagewidth margin
            nextlayerid nextobjectid offsetx offsety opacity parallaxoriginx parallaxoriginy parallaxx parallaxy
            pixelsize probability rotation spacing tile tilecount tileheight tileid tilewidth width x y""");
    static final Set<String> FLAGS = words("""
            bold hflip infinite italic kerning locked preferuntransformed repeatx repeaty rotate strikeout underline
            vflip visible wrap""");

    private JsonShape() {}

    private static Set<String> words(String text) {
        return Set.of(text.split("\\s+", -1));
    }

    static List<Listing> listings(String kind) {
        // The properties within a property are the members of its value.
        return kind.equals("property")
                ? List.of()
                : Stream.concat(Stream.of(PROPERTIES), LISTINGS.getOrDefault(kind, List.of()).stream())
                        .toList();
    }

    /** The objects that are a child element of the same name. */
    static List<String> singles(String kind) {
        return SINGLES.getOrDefault(kind, List.of());
    }

    /** What XML may leave out but JSON may not: Tiled takes a missing opacity for 0, and engines expect the rest. */
    static Map<String, Object> defaults(String kind) {
        return switch (kind) {
            case "layer", "objectgroup", "imagelayer", "group" -> Map.of("opacity", 1, "visible", true, "x", 0, "y", 0);
            case "object" -> Map.of("name", "", "rotation", 0, "visible", true, "width", 0, "height", 0);
            case "tileset" -> Map.of("margin", 0, "spacing", 0);
            case "wangcolor" -> Map.of("probability", 1);
            case "property" -> Map.of("type", "string");
            default -> Map.of();
        };
    }

    static boolean holdsLayers(String kind) {
        return kind.equals("map") || kind.equals("group");
    }
}
