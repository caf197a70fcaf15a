package dev.tilewright.testing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the bundled recipes promise, checked on the finished ground alone with a flood fill of its own. */
public final class Promises {
    /** Houses this near each other are one village, and a road this near serves it. */
    private static final int NEIGHBOURLY = 6;

    /** A stray cottage at the rim of a village is not one. */
    private static final int LEAST_VILLAGE = 24;

    private final TileMap map;
    private final int width;
    private final int height;

    private Promises(TileMap map) {
        this.map = map;
        this.width = map.topology().width();
        this.height = map.topology().height();
    }

    public static void assertKept(String recipe, TileMap map) {
        if (recipe.equals("world")) {
            new Promises(map).assertWorld();
        } else {
            new Promises(map).assertCrypt();
        }
    }

    private void assertWorld() {
        Set<Integer> water = under("water");
        for (String terrain : List.of("sand", "grass", "forest", "mountain", "house", "road")) {
            assertThat(under(terrain)).as(terrain).isNotEmpty();
        }
        assertThat(cells(cell -> cell % width == 0
                        || cell % width == width - 1
                        || cell / width == 0
                        || cell / width == height - 1))
                .as("the sea all round")
                .allMatch(water::contains);
        List<Set<Integer>> lands = groups(cells(cell -> !water.contains(cell)));
        assertThat(lands).as("land, and islands off it").hasSizeGreaterThan(1);
        Set<Integer> houses = under("house");
        List<Set<Integer>> roads = groups(under("road"));
        Set<Integer> shore = under("sand");
        for (Set<Integer> inland : groups(cells(cell -> !water.contains(cell) && !shore.contains(cell)))) {
            List<Set<Integer>> villages =
                    groups(widened(cells(cell -> houses.contains(cell) && inland.contains(cell)), NEIGHBOURLY / 2))
                            .stream()
                            .filter(village ->
                                    village.stream().filter(houses::contains).count() >= LEAST_VILLAGE)
                            .toList();
            if (villages.size() > 1) {
                assertThat(roads.stream()
                                .anyMatch(road ->
                                        villages.stream().noneMatch(village -> Collections.disjoint(village, road))))
                        .as("one road through all villages of a land, seed "
                                + map.settings().seed())
                        .isTrue();
            }
        }
    }

    private void assertCrypt() {
        Set<Integer> walkable = under("walkable");
        assertThat(groups(walkable).size()).as("walkable areas").isEqualTo(1);
        assertThat(walkable.size()).isGreaterThan(width * height / 6);
        assertThat(groups(under("boss")).size()).as("boss rooms").isEqualTo(1);
        assertThat(Collections.disjoint(widened(under("boss"), 1), walkable)).isFalse();
        assertThat(groups(under("room floor")).size()).as("rooms").isGreaterThan(2);
        assertThat(under("grotto").size()).as("cavern").isGreaterThan(100);
    }

    private Set<Integer> under(String name) {
        BitSet terminals = map.tileset().tree().terminals(List.of(name), "the test");
        return cells(cell -> terminals.get(map.node(cell)));
    }

    private Set<Integer> cells(IntPredicate test) {
        return IntStream.range(0, width * height).filter(test).boxed().collect(Collectors.toSet());
    }

    private IntStream beside(int cell) {
        return IntStream.of(
                        cell % width > 0 ? cell - 1 : -1,
                        cell % width < width - 1 ? cell + 1 : -1,
                        cell - width,
                        cell + width)
                .filter(next -> next >= 0 && next < width * height);
    }

    private Set<Integer> widened(Set<Integer> cells, int steps) {
        Set<Integer> wider = new HashSet<>(cells);
        cells.forEach(cell -> beside(cell).forEach(wider::add));
        return steps == 1 ? wider : widened(wider, steps - 1);
    }

    private List<Set<Integer>> groups(Set<Integer> cells) {
        Set<Integer> left = new HashSet<>(cells);
        List<Set<Integer>> groups = new ArrayList<>();
        for (int first : cells) {
            List<Integer> group = new ArrayList<>();
            if (left.remove(first)) {
                group.add(first);
                for (int at = 0; at < group.size(); at++) {
                    beside(group.get(at)).filter(left::remove).forEach(group::add);
                }
                groups.add(new HashSet<>(group));
            }
        }
        return groups;
    }
}
