package dev.tilewright.formats.map;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/**
 * A map's cells as numbers into a list of its distinct states. The low bytes of all the numbers come first, then the next
 * bytes of all, and so on: that deflates better than whole numbers do.
 */
final class Plane {
    private Plane() {}

    /** Writes the numbers, and returns the states in the order of those. */
    static List<Integer> write(TileMap map, OutputStream out) throws IOException {
        Map<Integer, Integer> numbers = new LinkedHashMap<>();
        Function<Integer, Integer> next = state -> numbers.size();
        int size = map.topology().size();
        List<byte[]> planes = new ArrayList<>(List.of(new byte[size]));
        RoaringBitmap cells = map.topology().cells();
        boolean masked = cells.getCardinality() < size;
        for (int cell = 0; cell < size; cell++) {
            int state = masked && !cells.contains(cell) ? StateJson.HOLE : map.state(cell);
            int number = numbers.computeIfAbsent(state, next);
            for (int plane = 0; number != 0; plane++, number >>>= Byte.SIZE) {
                if (plane == planes.size()) {
                    planes.add(new byte[size]);
                }
                planes.get(plane)[cell] = (byte) number;
            }
        }
        for (byte[] plane : planes) {
            out.write(plane);
        }
        return new ArrayList<>(numbers.keySet());
    }

    static int bytesPerCell(int stateCount) {
        int bytes = 1;
        while (stateCount > 1L << (bytes * Byte.SIZE)) {
            bytes++;
        }
        return bytes;
    }

    /** The state of each cell. */
    static IntUnaryOperator read(byte[] planes, int[] states) {
        int size = planes.length / bytesPerCell(states.length);
        return cell -> {
            int number = 0;
            for (int at = planes.length - size + cell; at >= 0; at -= size) {
                number = number << Byte.SIZE | Byte.toUnsignedInt(planes[at]);
            }
            if (number < 0 || number >= states.length) {
                throw new BadInputException(
                        "this part is damaged: it names state " + number + " of " + states.length + ".");
            }
            return states[number];
        };
    }
}
