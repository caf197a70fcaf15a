package dev.tilewright.render.iso;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.VoxelMaps;
import java.awt.Polygon;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IsoViewTest {
    private static int[] pixels(IsoView view, double zoom) {
        int[] pixels = new int[view.width(zoom) * view.height(zoom)];
        view.paintInParallel(zoom, new Box(0, 0, view.width(zoom), view.height(zoom)), pixels);
        return pixels;
    }

    private static IsoView view(TileMap map, int turn) {
        return new IsoRenderer(map.tileset()).view(map, turn);
    }

    /** Java2D draws each voxel's outline from back to front, and the hue that wins must be the one that the rays find. */
    @Test
    void everyPixelShowsTheNearestVoxel() {
        for (int turn = 0; turn < 4; turn++) {
            Voxels scene = VoxelMaps.random(new Dice(turn), 12, 6, 8, 25);
            IsoView view = view(VoxelMaps.cut(scene, 3, 2, 4), turn);
            Voxels turned = scene.turned(turn);
            int[] expected = new int[view.width(4) * view.height(4)];
            for (int i = 0; i < 12 * 6 * 8; i++) {
                int x = i % turned.width();
                int y = i / turned.width() % turned.height();
                int z = i / (12 * 6);
                Polygon outline = new Polygon(new int[] {0, 4, 4, 0, -4, -4}, new int[] {-4, -2, 2, 4, 2, -2}, 6);
                outline.translate(4 * (x - y + turned.height()), 2 * (x + y) + 4 * (8 - z));
                for (int at = 0; at < expected.length && turned.isFilled(x, y, z); at++) {
                    int row = at / view.width(4);
                    expected[at] =
                            outline.contains(at % view.width(4) + 0.5, row + 0.5) ? turned.at(x, y, z) : expected[at];
                }
            }
            assertThat(IntStream.of(pixels(view, 4)).map(IsoViewTest::hue).toArray())
                    .isEqualTo(IntStream.of(expected).map(IsoViewTest::hue).toArray());
        }
    }

    private static int hue(int argb) {
        return argb == 0 ? -1 : (31 - Integer.numberOfLeadingZeros(argb & 0xFFFFFF)) / 8;
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1, 2, 3.3, 6})
    void whereTheCellsEndDoesNotShow(double zoom) {
        Voxels scene = VoxelMaps.random(new Dice(1), 12, 12, 6, 30);
        for (int turn = 0; turn < 4; turn++) {
            assertThat(pixels(view(VoxelMaps.cut(scene, 2, 3, 1), turn), zoom))
                    .isEqualTo(pixels(IsoRenderer.view(scene.turned(turn), 0), zoom));
        }
    }

    @Test
    void aPartOfThePictureIsAsInTheWhole() {
        IsoView view = IsoRenderer.view(VoxelMaps.random(new Dice(2), 6, 6, 6, 40), 0);
        int[] part = new int[17 * 19];
        view.paint(3, new Box(7, 11, 17, 19), part);
        Picture whole = new Picture(view.width(3), view.height(3), pixels(view, 3));
        assertThat(new Picture(17, 19, part)).isEqualTo(whole.part(7, 11, 17, 19));
    }

    @Test
    void aPillarHasThreeTonesDarkensItsFootAndCastsAShadowToTheRight() {
        Voxels scene = Voxels.of(9, 9, 4, (x, y, z) -> z == 0 || (x == 4 && y == 4) ? 0x808080 : 0);
        IsoView view = view(VoxelMaps.cut(scene, 1, 1, 1), 0);
        int[] pixels = pixels(view, 16);
        ToIntFunction<double[]> light = point -> {
            double[] at = view.project(16, point[0], point[1], point[2]);
            return pixels[((int) at[1]) * view.width(16) + (int) at[0]] >> 8 & 0xFF;
        };
        int ground = light.applyAsInt(new double[] {1.5, 7.5, 1});
        assertThat(light.applyAsInt(new double[] {4.5, 4.5, 4})).isEqualTo(ground);
        assertThat(light.applyAsInt(new double[] {4.5, 5, 3.5}))
                .isLessThan(ground)
                .isGreaterThan(light.applyAsInt(new double[] {5, 4.5, 3.5}));
        assertThat(light.applyAsInt(new double[] {4.5, 5.2, 1})).isLessThan(ground);
        assertThat(light.applyAsInt(new double[] {6.5, 2.5, 1})).isLessThan(ground - 20);
        assertThat(light.applyAsInt(new double[] {8.5, 0.5, 1})).isEqualTo(ground);
    }

    @Test
    void unfinishedCellsAreBlocksAndFloorsCanBeCutAway() {
        Tileset tileset = new TilesetBuilder("test")
                .add(new Terminal("stone", VoxelMaps.drawn("rr rr rr").plan()))
                .add(new Terminal("air", VoxelMaps.drawn(".. .. ..").plan()))
                .add(MetaTile.named("mass").colored(0x00C000).child("stone", 1))
                .add(MetaTile.named("sky").child("air", 1))
                .build();
        Topology grid = Topology.solid(4, 3, 4);
        List<String> floors = List.of("stone", "mass", "sky", "root");
        IntUnaryOperator nodeAt = cell -> tileset.tree().find(floors.get(grid.z(cell)));
        for (int turn = 0; turn < 4; turn++) {
            for (int shown : new int[] {1, 4}) {
                IsoView view = new IsoRenderer(tileset).view(grid, nodeAt, turn, shown);
                int top = Math.min(shown, 2);
                double[] at = view.project(4, 3.5, 0.5, top);
                assertThat(view.cellAt(4, (int) at[0], (int) at[1])).isEqualTo(grid.cell(3, 0, top - 1));
                assertThat(hue(pixels(view, 4)[((int) at[1]) * view.width(4) + (int) at[0]]))
                        .isEqualTo(shown == 1 ? 2 : 1);
                assertThat(view.cellAt(4, 0, 0)).isEqualTo(Topology.NONE);
                assertThat(view.thumbnail(40, 40).getWidth()).isBetween(39, 40);
            }
        }
    }
}
