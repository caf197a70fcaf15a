package dev.tilewright.objects;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.rules.Range;
import dev.tilewright.rules.Walk;
import dev.tilewright.rules.Zone;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A finished map as objects see it: where each kind may stand, and what is within reach of a cell. */
final class Ground {
    private final Tiling map;
    private final Topology grid;
    private final Map<String, IntPredicate> footings = new HashMap<>();
    private final Map<List<String>, Walk> walks = new HashMap<>();
    private long cellsDrawn;

    Ground(Tiling map) {
        this.map = map;
        this.grid = map.topology();
    }

    Topology grid() {
        return grid;
    }

    /** The work done so far, by which a search is bounded alike on every machine. */
    long cellsSearched() {
        long searched = cellsDrawn;
        for (Walk walk : walks.values()) {
            searched += walk.cellsWalked();
        }
        return searched;
    }

    /** The cells with the kind's tiles in its region. A name that the tileset lacks stands for no cells. */
    IntPredicate footing(ObjectKind kind) {
        return footings.computeIfAbsent(kind.name(), name -> {
            Kind tiles = tiles(kind.on().isEmpty() ? List.of(MetaTree.ROOT) : kind.on());
            IntPredicate region = kind.region().map(this::inside).orElse(cell -> true);
            return cell ->
                    cell != Topology.NONE && tiles.has(map.node(cell)) && region.test(cell) && grid.contains(cell);
        });
    }

    private IntPredicate inside(Zone zone) {
        if (zone instanceof Zone.Painted paint) {
            int node = map.tileset().tree().find(paint.name());
            return cell -> map.painted(cell) == node;
        }
        return zone.cells(map)::contains;
    }

    private Kind tiles(List<String> names) {
        MetaTree tree = map.tileset().tree();
        return Kind.named(
                map.tileset(),
                names.stream().filter(name -> tree.find(name) != MetaTree.NONE).toList());
    }

    /** Whether two cells are as far apart as the link asks. */
    boolean spans(Link link, int from, int to) {
        if (from == Topology.NONE || to == Topology.NONE) {
            return false;
        }
        Range range = link.distance();
        if (link.walking().isEmpty()) {
            return inLine(range, from, to);
        }
        return walk(link).between(from, to, range.max()) >= range.min();
    }

    /** All cells that are as far from this one as the link asks, in a random order; then {@link Shuffle#DONE}. */
    IntSupplier around(Link link, int from, long dice) {
        Range range = link.distance();
        if (!link.walking().isEmpty()) {
            Walk walk = walk(link);
            int[] cells = IntStream.of(walk.from(from, range.max()))
                    .filter(cell -> walk.stepsTo(cell) >= range.min())
                    .toArray();
            return shuffled(cells.length, index -> cells[index], dice);
        }
        // The box around the cell is drawn from without listing it, as it may be the whole map.
        int width = (int) Math.min(grid.width(), 2L * range.max() + 1);
        int height = (int) Math.min(grid.height(), 2L * range.max() + 1);
        int left = width == grid.width() ? 0 : grid.x(from) - range.max();
        int top = height == grid.height() ? 0 : grid.y(from) - range.max();
        IntUnaryOperator cellAt = index -> {
            int cell = grid.find(left + index % width, top + index / width % height, index / width / height);
            return cell != Topology.NONE && inLine(range, from, cell) ? cell : Topology.NONE;
        };
        return shuffled(width * height * grid.depth(), cellAt, dice);
    }

    private IntSupplier shuffled(int count, IntUnaryOperator cellAt, long dice) {
        Shuffle order = new Shuffle(count, dice);
        return () -> {
            for (int index = order.next(); index != Shuffle.DONE; index = order.next()) {
                cellsDrawn++;
                int cell = cellAt.applyAsInt(index);
                if (cell != Topology.NONE) {
                    return cell;
                }
            }
            return Shuffle.DONE;
        };
    }

    private Walk walk(Link link) {
        return walks.computeIfAbsent(link.walking(), names -> new Walk(map, tiles(names)));
    }

    private boolean inLine(Range range, int from, int to) {
        long squared = squared(grid.x(from) - grid.x(to), grid.width(), Axis.X)
                + squared(grid.y(from) - grid.y(to), grid.height(), Axis.Y)
                + squared(grid.z(from) - grid.z(to), grid.depth(), Axis.Z);
        long cells = Math.round(Math.sqrt((double) squared));
        return cells >= range.min() && cells <= range.max();
    }

    private long squared(int difference, int length, Axis axis) {
        long apart = Math.abs(difference);
        long shortest = grid.wraps(axis) ? Math.min(apart, length - apart) : apart;
        return shortest * shortest;
    }
}
