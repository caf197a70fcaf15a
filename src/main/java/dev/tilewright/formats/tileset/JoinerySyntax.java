package dev.tilewright.formats.tileset;

import dev.tilewright.core.grid.Side;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.modules.Joinery;
import dev.tilewright.workshop.modules.Socket;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** How a module's sockets, material and exclusions are written among the keys of its tile. */
final class JoinerySyntax {
    static final List<String> KEYS = List.of("module", "turns", "material", "meets", "excludes");

    private static final String SIDES = "sides";
    private static final Names FACES = new Names(
            "face of a module",
            Stream.concat(Side.EDGES.stream(), Stream.of(SIDES)).toList());

    private JoinerySyntax() {}

    /** Without its exclusions, which may name the turns of modules that are yet to be read. */
    static Optional<Joinery> read(Json tile) {
        if (!tile.find("module").map(Json::flag).orElse(true)) {
            refuse(tile, Stream.concat(Stream.of("sockets"), KEYS.stream().skip(1)), "\"module\" is false");
            return Optional.empty();
        }
        Joinery joinery = Joinery.DERIVED
                .turning(tile.find("turns").map(Json::flag).orElse(true))
                .madeOf(tile.find("material").map(Json::text).orElse(""));
        for (Map.Entry<Integer, Json> face : byFace(tile, "sockets", Side.SOLID).entrySet()) {
            String text = face.getValue().text();
            joinery = joinery.withSocket(
                    face.getKey(), Optional.of(face.getValue().blaming(() -> Socket.parse(text, face.getKey()))));
        }
        return Optional.of(joinery);
    }

    /** With what each says of others: the materials that it meets and the neighbours that it excludes. */
    static List<Tile> withNeighbours(List<Tile> tiles, List<Json> written, Names names) {
        Names materials = new Names(
                "material",
                tiles.stream()
                        .flatMap(tile -> tile.joinery().stream())
                        .map(Joinery::material)
                        .distinct()
                        .toList());
        List<Tile> complete = new ArrayList<>();
        for (Tile tile : tiles) {
            Json object = written.get(complete.size());
            complete.add(tile.joinery()
                    .map(alone -> tile.withJoinery(withNeighbours(alone, object, materials, names)))
                    .orElse(tile));
        }
        return complete;
    }

    private static Joinery withNeighbours(Joinery alone, Json tile, Names materials, Names names) {
        Joinery joinery = alone;
        for (Map.Entry<Integer, Json> face : byFace(tile, "meets", Side.FLAT).entrySet()) {
            if (face.getKey() >= Side.FLAT) {
                throw face.getValue().error("materials count only between modules that stand side by side.");
            }
            List<String> met = face.getValue().oneOrMany().stream()
                    .map(Json::text)
                    // One that no module is made of yet is kept, as the workshop keeps it.
                    .map(typed -> materials.find(typed) == Names.NONE ? typed : materials.spelling(typed))
                    .toList();
            joinery = joinery.meeting(face.getKey(), met);
        }
        for (Map.Entry<Integer, Json> face : byFace(tile, "excludes", Side.FLAT).entrySet()) {
            joinery = joinery.excluding(face.getKey(), RuleSyntax.names(face.getValue(), names));
        }
        return joinery;
    }

    static void refuse(Json tile, Stream<String> keys, String reason) {
        keys.filter(tile.members()::containsKey).findFirst().ifPresent(key -> {
            throw tile.get(key).error("\"" + key + "\" is only for modules, but " + reason + ".");
        });
    }

    /** A value that is no object is meant for this many faces. */
    private static Map<Integer, Json> byFace(Json tile, String key, int usualFaces) {
        Map<Integer, Json> found = new TreeMap<>();
        tile.find(key).ifPresent(written -> {
            if (!written.isObject()) {
                IntStream.range(0, usualFaces).forEach(side -> found.put(side, written));
                return;
            }
            Json faces = written.withKeys(FACES);
            IntStream.range(0, Side.SOLID)
                    .forEach(side -> faces.find(Side.EDGES.get(side))
                            .or(() -> faces.find(SIDES).filter(all -> side < Side.FLAT))
                            .ifPresent(value -> found.put(side, value)));
        });
        return found;
    }

    static void write(Optional<Joinery> module, Map<String, Object> tile) {
        if (module.isEmpty()) {
            tile.put("module", false);
            return;
        }
        Joinery joinery = module.get();
        if (!joinery.turns()) {
            tile.put("turns", false);
        }
        put(tile, "sockets", side -> joinery.face(side).socket().map(Socket::toString));
        if (!joinery.material().isEmpty()) {
            tile.put("material", joinery.material());
        }
        put(tile, "meets", side -> Optional.of(joinery.face(side).meets()).filter(names -> !names.isEmpty()));
        put(tile, "excludes", side -> Optional.of(joinery.face(side).excludes()).filter(names -> !names.isEmpty()));
    }

    private static void put(Map<String, Object> tile, String key, IntFunction<Optional<?>> bySide) {
        boolean alike =
                IntStream.range(0, Side.FLAT).mapToObj(bySide).distinct().count() == 1;
        Map<String, Object> faces = new LinkedHashMap<>();
        for (int side = 0; side < Side.SOLID; side++) {
            String face = alike && side < Side.FLAT ? SIDES : Side.EDGES.get(side);
            bySide.apply(side).ifPresent(value -> faces.put(face, value));
        }
        if (!faces.isEmpty()) {
            tile.put(key, faces);
        }
    }
}
