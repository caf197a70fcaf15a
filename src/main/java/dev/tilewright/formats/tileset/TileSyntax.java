package dev.tilewright.formats.tileset;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.json.JsonText;
import dev.tilewright.workshop.Art;
import dev.tilewright.workshop.Origin;
import dev.tilewright.workshop.Tile;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a tile is written: its pictures and where they came from, its sockets and its stack. */
final class TileSyntax {
    static final Names KEYS = new Names(
            "key of a tile",
            Stream.concat(
                            Stream.of(
                                    "name",
                                    "at",
                                    "image",
                                    "color",
                                    "model",
                                    "slices",
                                    "source",
                                    "pictures",
                                    "sockets",
                                    "stack",
                                    "formerly"),
                            JoinerySyntax.KEYS.stream())
                    .toList());

    private static final Names SOCKET_KEYS = new Names("edge of a tile", Side.EDGES.subList(0, Side.FLAT));
    private static final Names SOURCE_KEYS =
            new Names("key of a source", List.of("file", "absolute", "rectangle", "flips"));
    private static final int FARTHEST_PIXEL = 1 << 24;

    private TileSyntax() {}

    static Tile read(Json tile, Pictures pictures, PieceReader pieces) {
        String name = tile.get("name").text();
        if (name.equals(MetaTree.ROOT)) {
            throw tile.error("\"root\" is the name of the top meta-tile. Rename this tile.");
        }
        List<Look> looks = pictures.looksOf(tile);
        List<Json> objects = Pictures.objectsOf(tile);
        List<Art> art = new ArrayList<>();
        for (Look look : looks) {
            Json object = objects.get(art.size());
            Optional<Origin> origin = object.find("source")
                    .map(source -> origin(source.withKeys(SOURCE_KEYS), look.picture(), pieces))
                    .or(() -> pictures.originOf(object));
            art.add(new Art(look.picture(), look.weight(), origin));
        }
        if (art.get(0).picture().model().isPresent()) {
            return new Tile(name, art, Tile.NO_SOCKETS, List.of(), JoinerySyntax.read(tile));
        }
        JoinerySyntax.refuse(tile, JoinerySyntax.KEYS.stream(), "the tileset has no \"" + Models.SIZE + "\"");
        List<String> sockets = tile.find("sockets").map(TileSyntax::sockets).orElse(Tile.NO_SOCKETS);
        return new Tile(name, art, sockets, pieces.stackOf(tile));
    }

    private static Origin origin(Json source, Picture picture, PieceReader pieces) {
        Json rectangle = source.get("rectangle");
        int[] box = rectangle.items().stream()
                .mapToInt(pixels -> pixels.whole(0, FARTHEST_PIXEL))
                .toArray();
        if (box.length != 4 || (long) box[2] * box[3] != (long) picture.width() * picture.height()) {
            throw rectangle.error("expected [left, top, width, height] in pixels, of the size of a tile.");
        }
        Flips flips = source.find("flips").map(PieceReader::flips).orElse(Flips.NONE);
        return new Origin(pieces.link(source), box[0], box[1], box[2], box[3], flips);
    }

    /** One label for all four edges, or labels by edge. */
    private static List<String> sockets(Json written) {
        if (!written.isObject()) {
            return Collections.nCopies(Side.FLAT, written.text().strip());
        }
        Json labels = written.withKeys(SOCKET_KEYS);
        return Side.EDGES.stream()
                .limit(Side.FLAT)
                .map(edge -> labels.find(edge).map(Json::text).orElse("").strip())
                .toList();
    }

    static Map<String, Object> write(Tile tile, Atlas atlas, PieceWriter pieces) {
        Map<String, Object> object = JsonText.object("name", tile.name());
        List<Map<String, Object>> art =
                tile.art().stream().map(one -> picture(one, atlas, pieces)).toList();
        if (art.size() == 1 && tile.art().get(0).weight() == 1) {
            object.putAll(art.get(0));
        } else {
            object.put("pictures", art);
        }
        if (tile.picture().model().isPresent()) {
            JoinerySyntax.write(tile.joinery(), object);
        } else if (!tile.sockets().equals(Tile.NO_SOCKETS)) {
            Map<String, String> labels = new LinkedHashMap<>();
            IntStream.range(0, Side.FLAT)
                    .forEach(side ->
                            labels.put(Side.EDGES.get(side), tile.sockets().get(side)));
            labels.values().removeIf(String::isEmpty);
            object.put("sockets", labels);
        }
        if (!tile.pieces().isEmpty()) {
            object.put("stack", pieces.stack(tile.pieces()));
        }
        return object;
    }

    private static Map<String, Object> picture(Art art, Atlas atlas, PieceWriter pieces) {
        Map<String, Object> picture = atlas.describe(art.picture());
        if (art.weight() != 1) {
            picture.put("weight", art.weight());
        }
        art.origin().ifPresent(origin -> {
            Map<String, Object> source = pieces.link(origin.file());
            source.put("rectangle", List.of(origin.left(), origin.top(), origin.width(), origin.height()));
            if (!origin.flips().equals(Flips.NONE)) {
                source.put("flips", origin.flips().letters());
            }
            picture.put("source", source);
        });
        return picture;
    }
}
