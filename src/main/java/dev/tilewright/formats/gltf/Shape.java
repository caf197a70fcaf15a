package dev.tilewright.formats.gltf;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.formats.json.JsonText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A model's surface, stored once for all its turns and places. It is kept in seven parts: a cap on each side of its box, and
 * the rest. A cell draws the rest, and those caps that its neighbours do not hide.
 */
final class Shape {
    private static final int REST = Side.SOLID;

    private final String name;
    private final Voxels model;
    private final Map<Integer, List<Quad>> parts;

    /** By part, for those that some cell has drawn. */
    private final Map<Integer, Object> primitives = new HashMap<>();

    Shape(String name, Voxels model) {
        this.name = name;
        this.model = model;
        parts = Quad.surface(model).stream()
                .collect(Collectors.groupingBy(
                        quad -> quad.isOutermost(model) ? quad.side() : REST, TreeMap::new, Collectors.toList()));
    }

    /** Whether the cap on that side shows beside this model, both being as the shape is stored. */
    boolean showsBeside(int side, Voxels neighbour) {
        return !parts.getOrDefault(side, List.of()).stream().allMatch(quad -> quad.isHiddenBy(neighbour));
    }

    /** @param caps a bit for each side whose cap shows */
    Optional<Map<String, Object>> mesh(int caps, Geometry geometry) {
        List<Object> drawn = parts.entrySet().stream()
                .filter(part -> part.getKey() == REST || (caps >> part.getKey() & 1) != 0)
                .map(part ->
                        primitives.computeIfAbsent(part.getKey(), unstored -> geometry.add(part.getValue(), model)))
                .toList();
        Map<String, Object> mesh = JsonText.object("name", name);
        mesh.put("primitives", drawn);
        return drawn.isEmpty() ? Optional.empty() : Optional.of(mesh);
    }
}
