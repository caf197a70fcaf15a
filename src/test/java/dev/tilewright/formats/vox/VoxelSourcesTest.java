package dev.tilewright.formats.vox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.tileset.TilesetWriter;
import dev.tilewright.learn.Learner;
import dev.tilewright.learn.Lesson;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.VoxelMaps;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VoxelSourcesTest {
    @TempDir
    Path folder;

    private Path markovJunior(String attributes, String model, String neighbours) throws IOException {
        VoxelMaps.save(
                VoxelMaps.drawn(model),
                Files.createDirectories(folder.resolve("Set")).resolve("Part.vox"));
        return Files.writeString(
                folder.resolve("Set.xml"),
                "<tileset " + attributes + "><tiles><tile name='Part' weight='2'/></tiles>\n<neighbors> ~ " + neighbours
                        + "</neighbors></tileset>");
    }

    /** One voxel in a corner, which the rule lays against its mirror image. So all that is allowed is voxel against voxel. */
    @ParameterizedTest
    @CsvSource({"false, 4, 2", "true, 8, 4"})
    void aRuleOfMarkovJuniorsHoldsInEveryTurn(boolean full, int variants, int pairs) throws IOException {
        Tileset tileset = Sources.tileset(
                markovJunior("fullSymmetry='" + full + "'", ".. r./.. ..", "<neighbor left='z Part' right='Part'/>")
                        .toString());
        assertThat(tileset.terminals()).hasSize(variants);
        assertThat(tileset.tree()
                        .weights()
                        .edge(tileset.tree().firstEdge(tileset.tree().root())))
                .isEqualTo(2.0 * variants);
        assertThat(List.of(tileset.pairs(Side.RIGHT), tileset.pairs(Side.DOWN), tileset.pairs(Side.ABOVE)))
                .containsExactly((long) pairs, (long) pairs, full ? 4L : 0L);
        for (Rule rule : tileset.rules()) {
            int[] first = place(tileset, rule.first().get(0));
            int[] second = place(tileset, rule.second().get(0));
            assertThat(first[rule.axis().index()]--).isOne();
            assertThat(second).isEqualTo(first);
        }
    }

    private static int[] place(Tileset tileset, String name) {
        Voxels model = tileset.terminals().get(tileset.tree().find(name)).modelAt(0, 0);
        return IntStream.range(0, 8)
                .mapToObj(i -> new int[] {i & 1, i >> 1 & 1, i >> 2})
                .filter(at -> model.isFilled(at[0], at[1], at[2]))
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource({
        ".. r./.. .., <neighbor top='Prat' bottom='Part'/>, line 2: \"Prat\" is no tile",
        ".. r./.. .., <neighbor left='xx Part' right='Part'/>, needs fullSymmetry",
        "r. .. .., '', must be square"
    })
    void aFaultySetIsRefusedWithItsPlace(String model, String neighbours, String complaint) throws IOException {
        String file = markovJunior("", model, neighbours).toString();
        assertThatThrownBy(() -> Sources.tileset(file)).hasMessageContainingAll("Set.xml", complaint);
    }

    @Test
    void aFolderHasASolidFloorAndAnEmptySky() {
        VoxelMaps.save(VoxelMaps.drawn("rr rr/rr rr"), folder.resolve("Ground.VOX"));
        VoxelMaps.save(VoxelMaps.drawn("gg gg/.. .."), folder.resolve("lawn.vox"));
        VoxelMaps.save(VoxelMaps.drawn(".. ../.. .."), folder.resolve("air.vox"));
        TileMap map = Maps.solved(Maps.blank(Sources.tileset(folder.toString()), Topology.solid(2, 2, 4), 1));
        assertThat(IntStream.range(0, 4).mapToObj(z -> map.tileset().tree().name(map.node(4 * z))))
                .containsExactly("Ground", "lawn", "air", "air");

        VoxelMaps.save(VoxelMaps.drawn("r"), folder.resolve("pebble.vox"));
        assertThatThrownBy(() -> Sources.tileset(folder.toString()))
                .hasMessageContainingAll("pebble.vox", "1x1x1", "2x2x2");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void whatIsLearnedFromAnExampleShowsOnlyWhatTheExampleDoes(int size) {
        Voxels example = Voxels.of(
                7,
                6,
                4,
                (x, y, z) -> z == 0
                        ? 0x00C000
                        : y == 2 && (x == 1 || x == 3) && z < 3
                                ? 0xC00000
                                : y == 2 && x >= 1 && x <= 3 && z == 3 ? 0xC0 : 0);
        Lesson lesson = Sources.lesson(VoxelMaps.save(example, folder.resolve("gate.vox")))
                .orElseThrow()
                .withPatternSize(size);
        TilesetWriter.write(Learner.learn(lesson), folder.resolve("gate.json"));
        Tileset tileset = Sources.tileset(folder.resolve("gate.json").toString());
        assertThat(Lesson.of(tileset)).contains(lesson);

        Voxels result = VoxelMaps.scene(Maps.solved(Maps.blank(tileset, Topology.solid(10, 10, 7), 2)));
        for (int[] box : size == 1 ? new int[][] {{2, 1, 1}, {1, 2, 1}, {1, 1, 2}} : new int[][] {{size, size, size}}) {
            Set<Voxels> shown = new HashSet<>();
            Flips.ALL.stream()
                    .map(example::flipped)
                    .forEach(way -> shown.addAll(windows(
                            Voxels.of(10, 10, 8, (x, y, z) -> way.at(x % way.width(), y % way.height(), z)), box)));
            assertThat(windows(result, box)).isSubsetOf(shown);
        }
        assertThat(result.colors().filter(color -> color == 0xFF00C000).count()).isEqualTo(100);
        assertThat(result.highestLayer()).isBetween(1, 5);
    }

    private static Set<Voxels> windows(Voxels scene, int[] box) {
        Set<Voxels> windows = new HashSet<>();
        for (int i = 0; i < 100 * (scene.depth() - box[2] + 1); i++) {
            int[] at = {i % 10, i / 10 % 10, i / 100};
            if (at[0] + box[0] <= 10 && at[1] + box[1] <= 10) {
                windows.add(Voxels.of(box[0], box[1], box[2], (x, y, z) -> scene.at(at[0] + x, at[1] + y, at[2] + z)));
            }
        }
        return windows;
    }

    @ParameterizedTest
    @CsvSource({"Paths.xml, 16, 114, 148", "MarchingHills.xml, 14, 37, 63"})
    void theSampleSetsHaveTheirKnownCounts(String name, int variants, int across, int stacked) {
        Tileset tileset = Sources.tileset(Samples.corpus("voxels/" + name).toString());
        assertThat(tileset.terminals()).hasSize(variants);
        assertThat(tileset.pairs(Side.RIGHT)).isEqualTo(across);
        assertThat(tileset.pairs(Side.ABOVE)).isEqualTo(stacked);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Paths.xml", "MarchingHills.xml", "castle", "columns.vox"})
    void everySampleGeneratesAndReadsBack(String name) {
        Tileset tileset = Sources.tileset(Samples.corpus("voxels/" + name).toString());
        TileMap map = Maps.solved(Maps.blank(tileset, Topology.solid(8, 8, 7), 1));
        assertThat(VoxFile.read(MapVox.of(map, done -> {}).bytes()).whole()).isEqualTo(VoxelMaps.scene(map));
    }
}
