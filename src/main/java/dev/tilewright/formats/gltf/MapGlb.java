package dev.tilewright.formats.gltf;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Solids;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.json.JsonText;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A voxel map as binary glTF: a node for each cell that shows anything. A cell is a metre wide, and y is up. */
public final class MapGlb {
    private static final int MOST_NODES = 1 << 21;
    private static final int BYTES_PER_NODE = 400;
    private static final int HEADERS = 28;
    private static final int MAGIC = 0x46546C67;
    private static final int JSON = 0x4E4F534A;
    private static final int BINARY = 0x004E4942;

    /** A model as some quarter turns of a stored shape. */
    private record Turned(Shape shape, int turn) {}

    private record Contact(Turned own, int side, Voxels neighbour) {}

    private record Mesh(Shape shape, int caps) {}

    private final TileMap map;
    private final Topology topology;
    private final Solids solids;
    private final Geometry geometry = new Geometry();
    private final Map<Voxels, Turned> shapes = new HashMap<>();
    private final Map<Contact, Boolean> shows = new HashMap<>();

    /** Empty for one with no face to show. */
    private final Map<Mesh, Optional<Integer>> meshNumbers = new HashMap<>();

    private final List<Object> meshes = new ArrayList<>();
    private final List<Object> nodes = new ArrayList<>();

    private MapGlb(TileMap map, Solids solids) {
        this.map = map;
        this.topology = map.topology();
        this.solids = solids;
    }

    /**
     * Nothing is made until the content is written.
     *
     * @throws BadInputException if the map has no voxels
     */
    public static Staging.Content of(TileMap map, DoubleConsumer progress) {
        Solids solids = new Solids(map.tileset());
        return out -> new MapGlb(map, solids).write(out, progress);
    }

    private void write(OutputStream out, DoubleConsumer progress) throws IOException {
        for (int cell = 0; cell < topology.size(); cell++) {
            addCell(cell);
            if ((cell + 1) % topology.width() == 0) {
                progress.accept((cell + 1.0) / topology.size());
            }
        }
        if (nodes.isEmpty()) {
            throw new BadInputException("the map holds no voxel, so there is nothing to write. Generate it first.");
        }
        byte[] binary = geometry.bytes();
        byte[] json = JsonText.line(document(binary.length)).getBytes(StandardCharsets.UTF_8);
        int padding = Math.floorMod(-json.length, 4);
        out.write(Geometry.buffer(20)
                .putInt(MAGIC)
                .putInt(2)
                .putInt(HEADERS + json.length + padding + binary.length)
                .putInt(json.length + padding)
                .putInt(JSON)
                .array());
        out.write(json);
        out.write(" ".repeat(padding).getBytes(StandardCharsets.UTF_8));
        out.write(Geometry.buffer(8).putInt(binary.length).putInt(BINARY).array());
        out.write(binary);
    }

    private void addCell(int cell) {
        int[] place = {topology.x(cell), topology.y(cell), topology.z(cell)};
        Voxels model = modelAt(place);
        if (model.isEmpty()) {
            return;
        }
        String name = map.tileset().tree().name(map.node(cell));
        Turned own = turned(model, name);
        int caps = 0;
        for (int side = 0; side < Side.SOLID; side++) {
            int[] next = place.clone();
            next[Side.axis(side).index()] += Quad.step(side);
            int stored = Side.turned(side, -own.turn());
            caps |= shows.computeIfAbsent(new Contact(own, stored, modelAt(next)), MapGlb::shows) ? 1 << stored : 0;
        }
        meshNumbers
                .computeIfAbsent(new Mesh(own.shape(), caps), this::store)
                .ifPresent(mesh -> addNode(name, mesh, place, own.turn()));
    }

    private Voxels modelAt(int[] place) {
        return solids.at(topology, map::node, place[0], place[1], place[2]);
    }

    private Turned turned(Voxels model, String name) {
        if (!shapes.containsKey(model)) {
            Shape shape = new Shape(name, model);
            IntStream.range(0, 4).forEach(turn -> shapes.putIfAbsent(model.turned(turn), new Turned(shape, turn)));
        }
        return Objects.requireNonNull(shapes.get(model));
    }

    private static boolean shows(Contact contact) {
        return contact.own()
                .shape()
                .showsBeside(
                        contact.side(),
                        contact.neighbour().turned(-contact.own().turn()));
    }

    private Optional<Integer> store(Mesh wanted) {
        return wanted.shape().mesh(wanted.caps(), geometry).map(mesh -> {
            meshes.add(mesh);
            return meshes.size() - 1;
        });
    }

    private void addNode(String name, int mesh, int[] place, int turn) {
        if (nodes.size() == MOST_NODES) {
            throw new BadInputException(
                    "the map is past the limit of " + MOST_NODES + " cells that show. Make it smaller.");
        }
        Limits.requireHeap("the scene", (long) nodes.size() * BYTES_PER_NODE);
        Voxels size = solids.nothing();
        Map<String, Object> node = JsonText.object("name", name);
        node.put("mesh", mesh);
        node.put(
                "translation",
                List.of((place[0] + 0.5) * size.width(), place[2] * size.depth(), (place[1] + 0.5) * size.height()));
        if (turn != 0) {
            double half = Math.sqrt(0.5);
            node.put("rotation", turn == 2 ? List.of(0, 1, 0, 0) : List.of(0, turn == 1 ? half : -half, 0, half));
        }
        nodes.add(new JsonText.Raw(JsonText.line(node)));
    }

    private Map<String, Object> document(int byteLength) {
        Map<String, Object> root = JsonText.object("name", map.tileset().name());
        root.put("scale", Collections.nCopies(3, 1.0 / solids.nothing().width()));
        root.put("children", IntStream.range(0, nodes.size()).boxed().toList());
        Map<String, Object> asset = JsonText.object("version", "2.0");
        asset.put("generator", "Tilewright");
        Map<String, Object> document = JsonText.object("asset", asset);
        document.put("scene", 0);
        document.put("scenes", List.of(Map.of("nodes", List.of(nodes.size()))));
        document.put("nodes", Stream.concat(nodes.stream(), Stream.of(root)).toList());
        document.put("meshes", meshes);
        document.put("materials", List.of(Map.of("pbrMetallicRoughness", Map.of("metallicFactor", 0))));
        document.put("accessors", geometry.accessors);
        document.put("bufferViews", geometry.views);
        document.put("buffers", List.of(Map.of("byteLength", byteLength)));
        return document;
    }
}
