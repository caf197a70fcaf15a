package dev.tilewright.formats.gltf;

import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.formats.json.JsonText;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A file's binary chunk, with the views and accessors that describe it. A map's (x, y, z) is glTF's (x, z, y). */
final class Geometry {
    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int VERTICES = 34962;
    private static final int INDICES = 34963;
    private static final int[] TRIANGLES = {0, 1, 2, 0, 2, 3};
    private static final int[] AXES = {0, 2, 1};

    final List<Object> views = new ArrayList<>();
    final List<Object> accessors = new ArrayList<>();
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();

    /** Stores faces of a model, around the middle of its base, and returns the primitive that draws them. */
    Map<String, Object> add(List<Quad> quads, Voxels model) {
        int count = 4 * quads.size();
        Limits.requireHeap("the meshes", 3 * (bytes.size() + 40L * count));
        ByteBuffer positions = buffer(count * 3 * Float.BYTES);
        ByteBuffer normals = buffer(count * 3 * Float.BYTES);
        ByteBuffer colors = buffer(count * 4 * Short.BYTES);
        ByteBuffer indices = buffer(quads.size() * TRIANGLES.length * Integer.BYTES);
        float[] origin = {model.width() / 2f, model.height() / 2f, 0};
        for (int i = 0; i < quads.size(); i++) {
            Quad quad = quads.get(i);
            for (int[] corner : quad.corners()) {
                for (int axis : AXES) {
                    positions.putFloat(corner[axis] - origin[axis]);
                    normals.putFloat(quad.normal()[axis]);
                }
                IntStream.of(16, 8, 0, 24).forEach(shift -> colors.putShort(linear(quad.color() >> shift & 0xFF)));
            }
            for (int corner : TRIANGLES) {
                indices.putInt(4 * i + corner);
            }
        }
        Map<String, Object> attributes =
                JsonText.object("POSITION", store(positions, VERTICES, FLOAT, "VEC3", count, bounds(positions)));
        attributes.put("NORMAL", store(normals, VERTICES, FLOAT, "VEC3", count, Map.of()));
        attributes.put("COLOR_0", store(colors, VERTICES, UNSIGNED_SHORT, "VEC4", count, Map.of("normalized", true)));
        Map<String, Object> primitive = JsonText.object("attributes", attributes);
        primitive.put(
                "indices", store(indices, INDICES, UNSIGNED_INT, "SCALAR", quads.size() * TRIANGLES.length, Map.of()));
        primitive.put("material", 0);
        return primitive;
    }

    static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Vertex colours are linear, and a voxel's is sRGB. */
    private static short linear(int channel) {
        double value = channel / 255.0;
        return (short)
                Math.round(0xFFFF * (value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4)));
    }

    private static Map<String, Object> bounds(ByteBuffer positions) {
        List<DoubleSummaryStatistics> spans = IntStream.range(0, 3)
                .mapToObj(axis -> IntStream.range(0, positions.capacity() / (3 * Float.BYTES))
                        .mapToDouble(vertex -> positions.getFloat((3 * vertex + axis) * Float.BYTES))
                        .summaryStatistics())
                .toList();
        Map<String, Object> bounds = JsonText.object(
                "min", spans.stream().map(DoubleSummaryStatistics::getMin).toList());
        bounds.put("max", spans.stream().map(DoubleSummaryStatistics::getMax).toList());
        return bounds;
    }

    /** Returns the accessor's number. Every item is a multiple of four bytes long, which keeps the views aligned. */
    private int store(
            ByteBuffer data, int target, int componentType, String type, int count, Map<String, Object> more) {
        Map<String, Object> view = JsonText.object("buffer", 0);
        view.put("byteOffset", bytes.size());
        view.put("byteLength", data.capacity());
        view.put("target", target);
        Map<String, Object> accessor = JsonText.object("bufferView", views.size());
        accessor.put("componentType", componentType);
        accessor.put("type", type);
        accessor.put("count", count);
        accessor.putAll(more);
        views.add(view);
        accessors.add(accessor);
        bytes.write(data.array(), data.arrayOffset(), data.capacity());
        return accessors.size() - 1;
    }

    byte[] bytes() {
        return bytes.toByteArray();
    }
}
