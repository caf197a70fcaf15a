package dev.tilewright.testing;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.vox.MapVox;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Voxel models and maps for tests, and a map's voxels read the slow way. */
public final class VoxelMaps {
    private static final int[] COLORS = {0xFFC00000, 0xFF00C000, 0xFF0000C0};

    private VoxelMaps() {}

    /** In pure red, green and blue, with this percentage filled. */
    public static Voxels random(Dice dice, int width, int height, int depth, int percent) {
        return Voxels.of(width, height, depth, (x, y, z) -> dice.below(100) < percent ? COLORS[dice.below(3)] : 0);
    }

    /** Layers from the ground, parted by "/", each of rows from the top, parted by spaces. "." is empty. */
    public static Voxels drawn(String text) {
        List<List<String>> layers = Stream.of(text.split("/", -1))
                .map(layer -> List.of(layer.strip().split(" ", -1)))
                .toList();
        return Voxels.of(layers.get(0).get(0).length(), layers.get(0).size(), layers.size(), (x, y, z) -> {
            char letter = layers.get(z).get(y).charAt(x);
            return letter == '.' ? 0 : COLORS["rgb".indexOf(letter)];
        });
    }

    /** A map that shows the scene, cut into cells of this size. */
    public static TileMap cut(Voxels scene, int width, int height, int depth) {
        Topology grid = Topology.solid(scene.width() / width, scene.height() / height, scene.depth() / depth);
        return of(
                grid,
                cell -> Voxels.of(
                        width,
                        height,
                        depth,
                        (x, y, z) -> scene.at(
                                grid.x(cell) * width + x, grid.y(cell) * height + y, grid.z(cell) * depth + z)));
    }

    /** A map with these models, in a tileset without rules. */
    public static TileMap of(Topology grid, IntFunction<Voxels> modelAt) {
        List<Voxels> models = IntStream.range(0, grid.size()).mapToObj(modelAt).toList();
        List<Voxels> distinct = models.stream().distinct().toList();
        TilesetBuilder builder = new TilesetBuilder("scene");
        distinct.forEach(model -> builder.add(new Terminal("m" + distinct.indexOf(model), model.plan())));
        Tileset tileset = builder.build();
        return TileMap.painted(tileset, grid, Settings.of(tileset, 0), cell -> distinct.indexOf(models.get(cell)));
    }

    /** All the voxels of a finished map. */
    public static Voxels scene(TileMap map) {
        Topology grid = map.topology();
        Voxels any = map.tileset().terminals().get(0).modelAt(0, 0);
        int width = any.width();
        int height = any.height();
        int depth = any.depth();
        return Voxels.of(
                grid.width() * width,
                grid.height() * height,
                grid.depth() * depth,
                (x, y, z) -> map.tileset()
                        .terminals()
                        .get(map.node(grid.cell(x / width, y / height, z / depth)))
                        .modelAt(x / width, y / height)
                        .at(x % width, y % height, z % depth));
    }

    /** Writes a model as a .vox file. */
    public static Path save(Voxels model, Path file) {
        Staging.replace(file, MapVox.of(cut(model, 1, 1, 1), progress -> {}));
        return file;
    }
}
