package dev.tilewright.formats.vox;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Voxels;
import java.util.Arrays;
import java.util.Collection;
import java.util.stream.IntStream;

/** Palettes of 256 ARGB colours, of which the first stands for no voxel. */
final class Palettes {
    static final int SIZE = 256;

    private Palettes() {}

    /** What a file without a palette means: a colour cube without black, then ramps of red, green, blue and grey. */
    static int[] standard() {
        IntStream cube =
                IntStream.range(0, 215).map(i -> 0x33 * ((5 - i / 36) << 16 | (5 - i / 6 % 6) << 8 | (5 - i % 6)));
        IntStream ramps = IntStream.of(0x110000, 0x1100, 0x11, 0x111111)
                .flatMap(step -> IntStream.iterate(14, level -> level > 0, level -> level - 1)
                        .filter(level -> level % 3 != 0)
                        .map(level -> level * step));
        return IntStream.concat(
                        IntStream.of(Voxels.EMPTY),
                        IntStream.concat(cube, ramps).map(rgb -> 0xFF000000 | rgb))
                .toArray();
    }

    /** The colours take the numbers from 1, in order. */
    static Bytes write(Collection<Integer> colors) {
        if (colors.size() >= SIZE) {
            throw new BadInputException("the map has " + colors.size() + " colours, but a .vox file holds " + (SIZE - 1)
                    + ". Write a .glb instead.");
        }
        return new Bytes()
                .integers(Arrays.copyOf(
                        colors.stream()
                                .mapToInt(argb -> Integer.reverseBytes(Integer.rotateLeft(argb, 8)))
                                .toArray(),
                        SIZE));
    }

    /** Alpha is ignored, since some programs write 0. */
    static int[] read(Chunk chunk) {
        int[] palette = new int[SIZE];
        for (int number = 1; number < SIZE; number++) {
            palette[number] = 0xFF000000 | Integer.reverseBytes(chunk.integer()) >>> 8;
        }
        return palette;
    }
}
