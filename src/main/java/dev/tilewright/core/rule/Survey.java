package dev.tilewright.core.rule;

import dev.tilewright.core.Chance;
import dev.tilewright.core.grid.Topology;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/**
 * One look at a map for breaches.
 *
 * @param cells those that matter, and the only ones that a cure may change
 * @param round how many rounds of mending went before; later ones should try other cures
 */
public record Survey(RoaringBitmap cells, long seed, int round) {
    public static Survey whole(Topology topology) {
        return new Survey(topology.cells(), 0, 0);
    }

    public Survey of(RoaringBitmap otherCells) {
        return new Survey(otherCells, seed, round);
    }

    /** Uniform in [0, 1), and different in each round. */
    public double draw(int key) {
        return Chance.unit(seed, key, round);
    }

    /** Up to so many of the numbers, drawn at random. */
    public IntStream some(IntStream numbers, int count) {
        return numbers.mapToLong(number -> (long) (draw(number) * Integer.MAX_VALUE) << Integer.SIZE | number)
                .sorted()
                .limit(count)
                .mapToInt(drawn -> (int) drawn);
    }
}
