package dev.tilewright.formats.vox;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.formats.io.Disk;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;

/**
 * A MagicaVoxel file. Its y runs away from the viewer and a map's towards them, so y is reversed on the way in and out, and
 * nothing comes out mirrored.
 */
public final class VoxFile {
    public static final String EXTENSION = "vox";

    /** A coordinate is one byte. */
    static final int LONGEST_SIDE = 256;

    /** @param voxels x, y, z and the colour's number, a byte each */
    record Model(List<Integer> size, ByteBuffer voxels) {
        int side(int axis) {
            return size.get(axis);
        }
    }

    private final List<Model> models = new ArrayList<>();
    private final Scene scene = new Scene();
    private int[] palette = Palettes.standard();
    private int[] nextSize = {};

    private VoxFile() {}

    /** Complaints do not name the file. */
    public static VoxFile read(byte[] bytes) {
        VoxFile file = new VoxFile();
        Chunk.forEach(bytes, file::add);
        if (file.models.isEmpty()) {
            throw new BadInputException("the file holds no model.");
        }
        return file;
    }

    /**
     * The file as one more module of a set.
     *
     * @param first the set's first model, whose size it must have
     * @param count how many such models the set will hold with it, turned ones included
     */
    static Voxels module(Path file, Optional<Voxels> first, int count) {
        return Disk.naming(file, () -> {
            Voxels model = read(Disk.read(file)).whole();
            model.plan();
            if (first.isPresent() && !first.get().size().equals(model.size())) {
                throw new BadInputException("the model is " + model.size() + " voxels, but the first is "
                        + first.get().size() + ". All modules must have one size.");
            }
            long volume = (long) model.width() * model.height() * model.depth();
            Limits.requireHeap("the tileset", count * volume * Integer.BYTES);
            return model;
        });
    }

    private void add(Chunk chunk) {
        switch (chunk.id()) {
            case "SIZE" -> {
                nextSize = new int[] {chunk.integer(), chunk.integer(), chunk.integer()};
                if (Arrays.stream(nextSize).anyMatch(side -> side < 1 || side > LONGEST_SIDE)) {
                    throw chunk.error("a model's sides must be from 1 to " + LONGEST_SIDE + " voxels.");
                }
            }
            case "XYZI" -> models.add(model(chunk));
            case "RGBA" -> palette = Palettes.read(chunk);
            default -> scene.add(chunk);
        }
    }

    private Model model(Chunk chunk) {
        if (nextSize.length == 0) {
            throw chunk.error("these voxels have no SIZE before them.");
        }
        ByteBuffer voxels = chunk.take(chunk.count(Integer.BYTES) * Integer.BYTES);
        for (int at = 0; at < voxels.limit(); at++) {
            if (at % 4 < 3 && Byte.toUnsignedInt(voxels.get(at)) >= nextSize[at % 4]) {
                throw chunk.error("voxel " + (at / 4 + 1) + " lies outside its model.");
            }
        }
        return new Model(Arrays.stream(nextSize).boxed().toList(), voxels);
    }

    public int modelCount() {
        return models.size();
    }

    /** One model as it is stored, wherever the scene puts it. They count from 0. */
    public Voxels model(int index) {
        return assemble(List.of(new Scene.Placed(models.get(index), Pose.NONE)));
    }

    /** All that the file shows, each model where the scene puts it, in the least box that holds their boxes. */
    public Voxels whole() {
        return assemble(scene.placed(models));
    }

    private Voxels assemble(List<Scene.Placed> placed) {
        int[] least = new int[3];
        long[] size = new long[3];
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            IntSummaryStatistics span = placed.stream()
                    .flatMap(Scene.Placed::corners)
                    .mapToInt(corner -> corner[along])
                    .summaryStatistics();
            least[axis] = span.getMin();
            size[axis] = span.getMax() + 1L - span.getMin();
        }
        String scope = "a scene of " + size[0] + "x" + size[1] + "x" + size[2] + " voxels";
        long drawn = placed.stream()
                .mapToLong(one -> one.model().voxels().limit() / 4)
                .sum();
        if (Math.max((double) drawn, (double) size[0] * size[1] * size[2]) > Limits.SCENE_VOXELS) {
            throw new BadInputException(scope + " is past the limit of " + Limits.SCENE_VOXELS + " voxels.");
        }
        int width = (int) size[0];
        int height = (int) size[1];
        Limits.requireHeap(scope, size[0] * size[1] * size[2] * (1 + Integer.BYTES));
        byte[] numbers = new byte[width * height * (int) size[2]];
        for (Scene.Placed one : placed) {
            ByteBuffer voxels = one.model().voxels();
            for (int at = 0; at < voxels.limit(); at += 4) {
                int[] place = one.place(voxels.get(at) & 0xFF, voxels.get(at + 1) & 0xFF, voxels.get(at + 2) & 0xFF);
                numbers[((place[2] - least[2]) * height + place[1] - least[1]) * width + place[0] - least[0]] =
                        voxels.get(at + 3);
            }
        }
        return Voxels.of(
                width,
                height,
                (int) size[2],
                (x, y, z) -> palette[numbers[(z * height + height - 1 - y) * width + x] & 0xFF]);
    }
}
