package dev.tilewright.layers;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Rings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.tiles.MetaTree;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/**
 * Joins the areas of a tile by the cheapest ways, each to the nearest part of what is joined so far.
 *
 * @param costs of a step onto each tile that a way may cross; the first that a cell lies under counts
 * @param through whether ways run on to the middle of an area, as a street does, or end where they reach it
 */
public record Carving(String join, String result, Map<String, Integer> costs, int width, boolean through)
        implements Step {
    public static final int WIDEST = 15;
    public static final int DEAREST = 100;

    public Carving {
        costs = Collections.unmodifiableMap(new LinkedHashMap<>(costs));
    }

    @Override
    public RoaringBitmap cells(TileMap map, RoaringBitmap seen, RoaringBitmap changeable) {
        Topology grid = map.topology();
        int[] byNode = costsByNode(map.tileset().tree());
        List<int[]> sites = Step.areas(join, map, seen).stream()
                .map(area -> through ? new int[] {middle(grid, area)} : area)
                .toList();
        Kind ends = Kind.named(map.tileset(), List.of(join, result));
        IntUnaryOperator costAt = cell -> changeable.contains(cell) || (seen.contains(cell) && ends.has(map.node(cell)))
                ? byNode[map.node(cell)]
                : 0;
        RoaringBitmap ways = new Rings(grid, new Network(grid, costAt).joining(sites)).within(width / 2);
        return Cells.where(RoaringBitmap.and(ways, changeable), cell -> costAt.applyAsInt(cell) > 0);
    }

    private int[] costsByNode(MetaTree tree) {
        Map<String, Integer> all = new LinkedHashMap<>(costs);
        all.putIfAbsent(join, 1);
        all.putIfAbsent(result, 1);
        int[] byNode = new int[tree.nodeCount()];
        all.forEach((tile, cost) -> tree.terminals(tree.find(tile)).stream()
                .filter(terminal -> byNode[terminal] == 0)
                .forEach(terminal -> byNode[terminal] = cost));
        return byNode;
    }

    private static int middle(Topology grid, int[] area) {
        double x = Arrays.stream(area).map(grid::x).average().orElseThrow();
        double y = Arrays.stream(area).map(grid::y).average().orElseThrow();
        return Arrays.stream(area)
                .boxed()
                .min(Comparator.comparingDouble(cell -> Math.abs(grid.x(cell) - x) + Math.abs(grid.y(cell) - y)))
                .orElseThrow();
    }

    @Override
    public Carving withNames(UnaryOperator<String> newName) {
        return new Carving(
                newName.apply(join), newName.apply(result), Filling.withKeys(costs, newName), width, through);
    }
}
