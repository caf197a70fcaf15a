package dev.tilewright.rules;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The rules once more, worked out from coordinates in the plainest way, sharing nothing with the keepers. */
record Plain(int width, int height, boolean wraps, List<Integer> tiles, Tileset tileset) {
    static Plain of(TileMap map) {
        Topology grid = map.topology();
        return new Plain(
                grid.width(),
                grid.height(),
                grid.wraps(Axis.X),
                IntStream.range(0, grid.size()).mapToObj(map::node).collect(Collectors.toCollection(ArrayList::new)),
                map.tileset());
    }

    /** Whether any filling of the map's paint obeys the neighbour rules and passes the test. */
    static boolean exists(TileMap start, Predicate<Plain> test) {
        return of(start).fill(0, start, test);
    }

    private boolean fill(int cell, TileMap start, Predicate<Plain> test) {
        if (cell == tiles.size()) {
            return IntStream.range(0, tiles.size())
                            .allMatch(each -> fits(each, 1, 0, Side.RIGHT) && fits(each, 0, 1, Side.DOWN))
                    && test.test(this);
        }
        for (int tile = 0; tile < tileset.terminals().size(); tile++) {
            tiles.set(cell, tile);
            if (tileset.tree().liesUnder(tile, start.painted(cell)) && fill(cell + 1, start, test)) {
                return true;
            }
        }
        return false;
    }

    private boolean fits(int cell, int dx, int dy, int side) {
        int next = moved(cell, dx, dy);
        return next < 0 || tileset.adjacency().allows(tiles.get(cell), side, tiles.get(next));
    }

    /** The cell so far away, or -1. */
    int moved(int cell, int dx, int dy) {
        int x = cell % width + dx;
        int y = cell / width + dy;
        boolean off = x < 0 || y < 0 || x >= width || y >= height;
        return off && !wraps ? -1 : Math.floorMod(y, height) * width + Math.floorMod(x, width);
    }

    boolean is(int cell, String name) {
        return cell >= 0
                && tileset.tree().liesUnder(tiles.get(cell), tileset.tree().find(name));
    }

    Set<Integer> cells(String... names) {
        return IntStream.range(0, tiles.size())
                .filter(cell -> Stream.of(names).anyMatch(name -> is(cell, name)))
                .boxed()
                .collect(Collectors.toSet());
    }

    List<Set<Integer>> groups(Set<Integer> cells) {
        return groups(cells, (cell, next) -> true);
    }

    List<Set<Integer>> groups(Set<Integer> cells, BiPredicate<Integer, Integer> joins) {
        Set<Integer> left = new HashSet<>(cells);
        List<Set<Integer>> groups = new ArrayList<>();
        for (int first : cells) {
            List<Integer> group = new ArrayList<>(left.remove(first) ? List.of(first) : List.of());
            for (int i = 0; i < group.size(); i++) {
                int cell = group.get(i);
                IntStream.of(moved(cell, 1, 0), moved(cell, -1, 0), moved(cell, 0, 1), moved(cell, 0, -1))
                        .filter(next -> left.contains(next) && joins.test(cell, next) && left.remove(next))
                        .forEach(group::add);
            }
            if (!group.isEmpty()) {
                groups.add(new HashSet<>(group));
            }
        }
        return groups;
    }
}
