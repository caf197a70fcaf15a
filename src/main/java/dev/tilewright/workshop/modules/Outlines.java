package dev.tilewright.workshop.modules;

import dev.tilewright.core.Chance;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.Voxels;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Derives sockets from the outermost layer of voxels, so that two faces fit if the same places on them are filled. Colours
 * do not count. A socket is named by a hash of its shape, and so keeps its name whatever other modules there are.
 */
final class Outlines {
    private static final int NAME_DIGITS = 10;

    private Outlines() {}

    static Socket socket(Voxels model, int side) {
        Voxels face = side < Side.FLAT ? upright(model, side) : level(model, side);
        if (face.isEmpty()) {
            return Socket.EMPTY;
        }
        long[] shapes = side < Side.FLAT
                ? new long[] {shape(face), shape(face.flipped(Flips.NONE.mirrored()))}
                : IntStream.range(0, 4)
                        .mapToLong(turn -> shape(face.turned(-turn)))
                        .toArray();
        long least = Arrays.stream(shapes).min().orElseThrow();
        int index = Arrays.stream(shapes).boxed().toList().indexOf(least);
        List<Socket.Form> forms = switch ((int) Arrays.stream(shapes).distinct().count()) {
            case 1 -> List.of(Socket.Form.SYMMETRIC);
            case 2 ->
                side < Side.FLAT
                        ? List.of(Socket.Form.NORMAL, Socket.Form.FLIPPED)
                        : List.of(Socket.Form.ALONG_X, Socket.Form.ALONG_Y);
            default -> List.of(Socket.Form.TURN_0, Socket.Form.TURN_1, Socket.Form.TURN_2, Socket.Form.TURN_3);
        };
        boolean full = face.colors().count() == (long) face.width() * face.height() * face.depth();
        return full ? Socket.FULL : new Socket(HexFormat.of().toHexDigits(least, NAME_DIGITS), forms.get(index));
    }

    /** A side as seen from outside. */
    private static Voxels upright(Voxels model, int side) {
        Voxels facing = model.turned(IntStream.range(0, 4)
                .filter(turn -> Side.turned(side, turn) == Side.DOWN)
                .findFirst()
                .orElseThrow());
        return Voxels.of(facing.width(), 1, facing.depth(), (x, y, z) -> facing.at(x, facing.height() - 1, z));
    }

    /** The top or the bottom, as seen from above. */
    private static Voxels level(Voxels model, int side) {
        int layer = side == Side.ABOVE ? model.depth() - 1 : 0;
        return Voxels.of(model.width(), model.height(), 1, (x, y, z) -> model.at(x, y, layer));
    }

    private static long shape(Voxels face) {
        long hash = face.width();
        for (int row = 0; row < face.height() * face.depth(); row++) {
            for (int x = 0; x < face.width(); x++) {
                hash = Chance.mix(hash, face.isFilled(x, row % face.height(), row / face.height()) ? 1 : 0);
            }
        }
        return hash;
    }
}
