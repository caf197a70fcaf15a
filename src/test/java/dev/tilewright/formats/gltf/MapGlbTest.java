package dev.tilewright.formats.gltf;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.formats.json.Json;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.VoxelMaps;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapGlbTest {
    /** A file read as a viewer would. */
    private static final class Glb {
        final Json json;
        final ByteBuffer binary;

        Glb(TileMap map) {
            ByteBuffer file =
                    ByteBuffer.wrap(MapGlb.of(map, done -> {}).bytes()).order(ByteOrder.LITTLE_ENDIAN);
            assertThat(file.getInt(8)).isEqualTo(file.capacity());
            int length = file.getInt(12);
            json = Json.parse(Arrays.copyOfRange(file.array(), 20, 20 + length));
            binary = file.slice(28 + length, file.getInt(20 + length)).order(ByteOrder.LITTLE_ENDIAN);
        }

        Json item(String list, Json index) {
            return json.get(list).items().get((int) index.whole());
        }

        int offset(Json accessor) {
            return (int) item("bufferViews", item("accessors", accessor).get("bufferView"))
                    .get("byteOffset")
                    .whole();
        }

        /** Each unit square that is drawn: the voxel behind it and the one before it, by the winding, and its hue. */
        List<List<Integer>> squares() {
            List<List<Integer>> squares = new ArrayList<>();
            for (Json node : json.get("nodes").items()) {
                node.find("mesh")
                        .ifPresent(mesh -> item("meshes", mesh)
                                .get("primitives")
                                .items()
                                .forEach(part -> add(node, part, squares)));
            }
            return squares;
        }

        void add(Json node, Json part, List<List<Integer>> squares) {
            for (int first = 0;
                    first < item("accessors", part.get("indices")).get("count").whole();
                    first += 6) {
                int indices = offset(part.get("indices")) + 4 * first;
                int[] a = vertex(node, part, binary.getInt(indices));
                int[] b = vertex(node, part, binary.getInt(indices + 4));
                int[] c = vertex(node, part, binary.getInt(indices + 8));
                int[] normal = IntStream.range(0, 3)
                        .map(i -> Integer.signum((b[(i + 1) % 3] - a[(i + 1) % 3]) * (c[(i + 2) % 3] - a[(i + 2) % 3])
                                - (b[(i + 2) % 3] - a[(i + 2) % 3]) * (c[(i + 1) % 3] - a[(i + 1) % 3])))
                        .toArray();
                int colors = offset(part.get("attributes").get("COLOR_0")) + 8 * binary.getInt(indices);
                int hue = IntStream.range(0, 3)
                        .filter(i -> binary.getShort(colors + 2 * i) != 0)
                        .sum();
                int[] low = IntStream.range(0, 3)
                        .map(i -> Math.min(a[i], c[i]) - Math.max(0, normal[i]))
                        .toArray();
                int[] span = IntStream.range(0, 3)
                        .map(i -> Math.max(1, Math.abs(a[i] - c[i])))
                        .toArray();
                for (int i = 0; i < span[0] * span[1] * span[2]; i++) {
                    squares.add(List.of(
                            low[0] + i % span[0],
                            low[2] + i / span[0] / span[1],
                            low[1] + i / span[0] % span[1],
                            normal[0],
                            normal[2],
                            normal[1],
                            hue));
                }
            }
        }

        int[] vertex(Json node, Json part, int index) {
            int at = offset(part.get("attributes").get("POSITION")) + 12 * index;
            double angle = node.find("rotation")
                    .map(q -> 2
                            * Math.atan2(
                                    q.items().get(1).number(), q.items().get(3).number()))
                    .orElse(0.0);
            double x = binary.getFloat(at);
            double z = binary.getFloat(at + 8);
            double[] turned = {
                x * Math.cos(angle) + z * Math.sin(angle),
                binary.getFloat(at + 4),
                z * Math.cos(angle) - x * Math.sin(angle)
            };
            return IntStream.range(0, 3)
                    .map(i -> (int) Math.round(
                            turned[i] + node.get("translation").items().get(i).number()))
                    .toArray();
        }
    }

    private static Set<List<Integer>> faces(Voxels scene, boolean onlyBare) {
        Set<List<Integer>> faces = new HashSet<>();
        int[][] steps = {{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}};
        for (int i = 0; i < scene.width() * scene.height() * scene.depth(); i++) {
            int x = i % scene.width();
            int y = i / scene.width() % scene.height();
            int z = i / scene.width() / scene.height();
            for (int[] step : steps) {
                if (scene.isFilled(x, y, z) && !(onlyBare && scene.isFilled(x + step[0], y + step[1], z + step[2]))) {
                    faces.add(List.of(
                            x,
                            y,
                            z,
                            step[0],
                            step[1],
                            step[2],
                            Integer.numberOfLeadingZeros(scene.at(x, y, z) << 8) / 8));
                }
            }
        }
        return faces;
    }

    @ParameterizedTest
    @CsvSource({"3, 3", "2, 4"})
    void everyBareFaceIsDrawnOnceInItsPlaceAndColour(int width, int height) {
        Dice dice = new Dice(width);
        List<Voxels> models = IntStream.of(0, 30, 80, 100)
                .mapToObj(percent -> VoxelMaps.random(dice, width, height, 2, percent))
                .toList();
        TileMap map = VoxelMaps.of(
                Topology.solid(4, 3, 3), cell -> dice.oneOf(models).turned(dice.below(4) * (width == height ? 1 : 2)));
        List<List<Integer>> squares = new Glb(map).squares();
        assertThat(new HashSet<>(squares)).hasSameSizeAs(squares);
        assertThat(new HashSet<>(squares).containsAll(faces(VoxelMaps.scene(map), true)))
                .isTrue();
        assertThat(faces(VoxelMaps.scene(map), false).containsAll(squares)).isTrue();
    }

    @Test
    void aSolidMassIsOnlyItsSkinAndAllTurnsShareOneShape() {
        Voxels block = VoxelMaps.drawn("rg rr/rr rr");
        TileMap map = VoxelMaps.of(Topology.solid(5, 5, 5), block::turned);
        Glb glb = new Glb(map);
        assertThat(new HashSet<>(glb.squares())).isEqualTo(faces(VoxelMaps.scene(map), true));
        assertThat(glb.json.get("nodes").items()).hasSize(125 - 27 + 1);
        assertThat(glb.json.get("accessors").items()).hasSize(4 * Side.SOLID);
    }
}
