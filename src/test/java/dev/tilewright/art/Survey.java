package dev.tilewright.art;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Measures a finished map by the names of its tiles alone. */
final class Survey {
    record Spot(int x, int y) {
        Spot moved(int dx, int dy) {
            return new Spot(x + dx, y + dy);
        }

        List<Spot> neighbours() {
            return List.of(moved(1, 0), moved(-1, 0), moved(0, 1), moved(0, -1));
        }
    }

    private final TileMap map;

    Survey(TileMap map) {
        this.map = map;
    }

    /** Generates an unpainted square map, and fails if it cannot. */
    static Survey of(Tileset tileset, int size, Settings settings) {
        return of(tileset, size, settings, spot -> MetaTree.ROOT);
    }

    /** Generates a square map from a sketch, which names what is painted on each spot, and fails if it cannot. */
    static Survey of(Tileset tileset, int size, Settings settings, Function<Spot, String> sketch) {
        TileMap painted = TileMap.painted(
                tileset,
                Topology.flat(size, size),
                settings,
                cell -> tileset.tree().require(sketch.apply(new Spot(cell % size, cell / size)), "the sketch"));
        return finishing(painted);
    }

    /** Generates the rest of a painted map, and fails if it cannot. */
    static Survey finishing(TileMap painted) {
        Completion completion = Completion.of(painted, Job.wholeMap(Order.AUTO), () -> false);
        assertThat(completion.outcome()).isInstanceOf(Outcome.Solved.class);
        return new Survey(completion.map());
    }

    String tileAt(Spot spot) {
        return map.tileset().tree().name(map.node(map.topology().cell(spot.x(), spot.y())));
    }

    List<Spot> spots() {
        int width = map.topology().width();
        return IntStream.range(0, map.topology().size())
                .mapToObj(cell -> new Spot(cell % width, cell / width))
                .toList();
    }

    boolean isOnBorder(Spot spot) {
        return spot.x() == 0
                || spot.y() == 0
                || spot.x() == map.topology().width() - 1
                || spot.y() == map.topology().height() - 1;
    }

    /** The spots whose tile lies under the name. */
    Set<Spot> under(String name) {
        Set<String> names = namesUnder(name);
        Set<Spot> spots = new LinkedHashSet<>(spots());
        spots.removeIf(spot -> !names.contains(tileAt(spot)));
        return spots;
    }

    double share(String name) {
        return (double) under(name).size() / map.topology().size();
    }

    /** The 4-connected areas of the spots under the name. */
    List<Set<Spot>> bodies(String name) {
        Set<Spot> left = under(name);
        List<Set<Spot>> bodies = new ArrayList<>();
        while (!left.isEmpty()) {
            Set<Spot> body = new HashSet<>();
            Deque<Spot> open = new ArrayDeque<>(List.of(left.iterator().next()));
            while (!open.isEmpty()) {
                Spot spot = open.pop();
                if (left.remove(spot)) {
                    body.add(spot);
                    open.addAll(spot.neighbours());
                }
            }
            bodies.add(body);
        }
        return bodies;
    }

    /** The name itself and all below it. */
    Set<String> namesUnder(String name) {
        Set<String> names = new HashSet<>(Set.of(name));
        map.tileset().metaTiles().stream()
                .filter(metaTile -> metaTile.name().equals(name))
                .flatMap(metaTile -> metaTile.children().stream())
                .forEach(child -> names.addAll(namesUnder(child.name())));
        return names;
    }
}
