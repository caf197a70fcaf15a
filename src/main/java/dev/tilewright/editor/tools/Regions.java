package dev.tilewright.editor.tools;

import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.editor.worker.Mirror;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roaringbitmap.BitSetUtil;
import org.roaringbitmap.RoaringBitmap;

/** Finds cells by what they are rather than where. */
public final class Regions {
    private Regions() {}

    /** The connected cells of a floor that lie in the same kind of area as the one under the pointer; with Alt, hold the same tile. */
    static RoaringBitmap connected(Mirror map, Pointer pointer, int most) {
        Topology topology = map.topology();
        int start = pointer.cell(topology);
        if (start == Topology.NONE) {
            return new RoaringBitmap();
        }
        int[] areas = map.tileset().areas(map.settings().weights());
        IntUnaryOperator kind = pointer.alt() ? map::node : cell -> areas[map.path(cell)];
        int wanted = kind.applyAsInt(start);
        BitSet found = new BitSet();
        IntList queue = new IntList();
        found.set(start);
        queue.add(start);
        for (int head = 0; head < queue.size() && queue.size() <= most; head++) {
            for (int side = 0; side < Side.FLAT; side++) {
                int next = topology.neighbour(queue.get(head), side);
                if (next != Topology.NONE && !found.get(next) && kind.applyAsInt(next) == wanted) {
                    found.set(next);
                    queue.add(next);
                }
            }
        }
        return BitSetUtil.bitmapOf(found);
    }

    /** The cells whose path passes through all these nodes, be they painted or generated. */
    public static RoaringBitmap passingThrough(Mirror map, List<Integer> nodes) {
        Paths paths = map.tileset().paths();
        BitSet matching = new BitSet();
        IntStream.range(0, paths.count())
                .filter(path -> nodes.stream().allMatch(node -> paths.upTo(path, node) != MetaTree.NONE))
                .forEach(matching::set);
        return Cells.where(map.topology().cells(), cell -> matching.get(map.path(cell)));
    }

    /** The nodes of a cell's path from the one that names its area on. */
    static List<Integer> pathOf(Mirror map, int cell) {
        int area = map.tileset().areas(map.settings().weights())[map.path(cell)];
        return Arrays.stream(map.tileset().paths().nodes(map.path(cell)))
                .dropWhile(node -> node != area)
                .boxed()
                .toList();
    }

    public static String describe(MetaTree tree, List<Integer> path) {
        return path.stream().map(tree::name).distinct().collect(Collectors.joining(" › "));
    }
}
