package dev.tilewright.formats.vox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.VoxelMaps;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class VoxFileTest {
    private static byte[] file(Bytes chunks) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Bytes()
                .letters("VOX ")
                .integers(200)
                .letters("MAIN")
                .integers(0, chunks.size())
                .writeTo(out);
        chunks.writeTo(out);
        return out.toByteArray();
    }

    /** 2x2x1, with red at the origin and green one along x, by the standard palette. */
    private static Bytes model() {
        return new Bytes()
                .chunk("SIZE", new Bytes().integers(2, 2, 1))
                .chunk("XYZI", new Bytes().integers(2, 216 << 24, 226 << 24 | 1))
                .chunk("NOTE", new Bytes().integers(7));
    }

    private static Bytes transform(int id, int child, String rotation, String shift) {
        return new Bytes()
                .integers(id, 0, child, -1, 0, 1, 2)
                .string("_r")
                .string(rotation)
                .string("_t")
                .string(shift);
    }

    @Test
    void theRowNearestTheViewerIsTheLastOfThePlan() throws IOException {
        Voxels model = VoxFile.read(file(model())).whole();
        assertThat(model.at(0, 1, 0)).isEqualTo(0xFFEE0000);
        assertThat(model.at(1, 1, 0)).isEqualTo(0xFF00EE00);
        assertThat(model.colors()).hasSize(2);
    }

    @Test
    void aSceneTurnsAndPlacesItsModels() throws IOException {
        // 17 is a quarter turn counter-clockwise: x' = -y and y' = x.
        Bytes scene = model().chunk("nGRP", new Bytes().integers(0, 0, 2, 1, 2))
                .chunk("nTRN", transform(1, 3, "4", "0 0 0"))
                .chunk("nTRN", transform(2, 3, "17", "0 0 1"))
                .chunk("nSHP", new Bytes().integers(3, 0, 1, 0, 0));
        VoxFile file = VoxFile.read(file(scene));
        Voxels turned = file.model(0).turned(1);
        assertThat(file.whole())
                .isEqualTo(Voxels.of(2, 2, 2, (x, y, z) -> (z == 0 ? file.model(0) : turned).at(x, y, 0)));
    }

    @Test
    void aSceneThatHoldsItselfOrIsVastIsRefused() throws IOException {
        byte[] loop = file(model().chunk("nTRN", transform(0, 0, "4", "0 0 0")));
        assertThatThrownBy(() -> VoxFile.read(loop).whole())
                .hasMessageContaining("nTRN at byte 84: the scene contains itself");
        byte[] vast = file(model().chunk("nGRP", new Bytes().integers(0, 0, 2, 1, 3))
                .chunk("nTRN", transform(1, 3, "4", "9000 9000 9000"))
                .chunk("nSHP", new Bytes().integers(3, 0, 1, 0, 0)));
        assertThatThrownBy(() -> VoxFile.read(vast).whole()).hasMessageContaining("past the limit");
    }

    @Test
    void damageIsAComplaintAndNeverACrash() {
        Dice dice = new Dice(1);
        byte[] good = MapVox.of(VoxelMaps.cut(VoxelMaps.random(dice, 2, 2, 2, 60), 1, 1, 1), done -> {})
                .bytes();
        for (int length = 0; length < good.length; length += 3) {
            byte[] cut = Arrays.copyOf(good, length);
            assertThatThrownBy(() -> VoxFile.read(cut)).isInstanceOf(BadInputException.class);
        }
        for (int trial = 0; trial < 2000; trial++) {
            byte[] bad = good.clone();
            bad[dice.below(good.length - 1024)] = (byte) dice.below(256);
            Throwable thrown = catchThrowable(() -> VoxFile.read(bad).whole());
            assertThat(thrown == null || thrown instanceof BadInputException)
                    .as("%s", thrown)
                    .isTrue();
        }
    }

    @Test
    void aLongMapIsSeveralModelsAndReadsBackVoxelForVoxel() {
        Voxels scene = VoxelMaps.random(new Dice(3), 265, 273, 2, 10);
        byte[] bytes = MapVox.of(VoxelMaps.cut(scene, 53, 21, 1), done -> {}).bytes();
        assertThat(VoxFile.read(bytes).modelCount()).isEqualTo(4);
        assertThat(VoxFile.read(bytes).whole()).isEqualTo(scene);
        Voxels tower = VoxelMaps.random(new Dice(4), 3, 1, 259, 50);
        assertThat(VoxFile.read(MapVox.of(VoxelMaps.cut(tower, 3, 1, 7), done -> {})
                                .bytes())
                        .whole())
                .isEqualTo(tower);
    }

    @Test
    void aMapMayHave255ColoursAndNoMore() {
        Voxels most = Voxels.of(17, 15, 1, (x, y, z) -> 1 + 17 * y + x);
        assertThat(VoxFile.read(MapVox.of(VoxelMaps.cut(most, 17, 15, 1), done -> {})
                                .bytes())
                        .whole())
                .isEqualTo(most);
        TileMap gaudy = VoxelMaps.cut(Voxels.of(16, 16, 1, (x, y, z) -> 1 + 16 * y + x), 16, 16, 1);
        assertThatThrownBy(() -> MapVox.of(gaudy, done -> {}).bytes()).hasMessageContaining("256 colours");
    }
}
