package dev.tilewright.objects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.rules.Point;
import dev.tilewright.rules.Range;
import dev.tilewright.rules.Zone;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Tilesets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PlacerTest {
    private static final List<String> NAMES = List.of("a", "b", "c");
    private static final Tileset TILES = Tilesets.unruled("a", "b", "c").build();
    private static final int SEEDS = 400;

    private static TileMap noise(Dice dice, long seed) {
        Topology grid = Topology.flat(2 + dice.below(8), 2 + dice.below(8))
                .wrapping(dice.oneIn(4) ? Set.of(Axis.X, Axis.Y) : Set.of());
        Topology masked = grid.maskedTo(Cells.where(grid.cells(), cell -> cell == 0 || !dice.oneIn(15)));
        return TileMap.painted(TILES, masked, Settings.of(TILES, seed), cell -> dice.below(3));
    }

    private static List<String> some(Dice dice) {
        return NAMES.stream().filter(name -> !dice.oneIn(3)).toList();
    }

    private static Range range(Dice dice, int most) {
        int min = dice.below(most);
        return new Range(min, min + dice.below(most));
    }

    private static Link link(Dice dice, String to) {
        return new Link(to, range(dice, 5), dice.oneIn(2) ? some(dice) : List.of());
    }

    private static TileMap furnished(Dice dice, long seed) {
        List<ObjectKind> kinds = new ArrayList<>();
        for (int i = dice.below(4); i >= 0; i--) {
            boolean linked = !kinds.isEmpty() && !dice.oneIn(3);
            Optional<Zone> region = dice.oneIn(4)
                    ? Optional.of(dice.oneIn(2) ? new Zone.Painted("a") : new Zone.Drawn(List.of(new Box(1, 0, 4, 5))))
                    : Optional.empty();
            Optional<Link> link =
                    linked ? Optional.of(link(dice, dice.oneOf(kinds).name())) : Optional.empty();
            kinds.add(new ObjectKind("k" + i, Marker.usual(i), range(dice, linked ? 3 : 5), some(dice), region, link));
        }
        return Loot.fitted(noise(dice, seed), new ObjectLayer(kinds));
    }

    private static TileMap repainted(TileMap map, Dice dice) {
        return TileMap.painted(
                TILES, map.topology(), map.settings(), cell -> dice.oneIn(8) ? dice.below(3) : map.node(cell));
    }

    @Test
    void objectsFitThroughAnyEditsAndPinnedOnesNeverMove() {
        int seen = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Dice dice = new Dice(seed);
            TileMap map = furnished(dice, seed);
            assertThat(map.settings()).isEqualTo(furnished(new Dice(seed), seed).settings());
            for (int round = 0; round < 8; round++) {
                Surveyor surveyor = new Surveyor(map);
                surveyor.check();
                ObjectLayer layer = surveyor.layer();
                seen += layer.objects().size();
                if (!layer.objects().isEmpty()) {
                    int id = dice.oneOf(layer.objects()).id();
                    layer = switch (dice.below(4)) {
                        case 0 -> layer.pinned(id, dice.oneIn(2));
                        case 1 -> layer.moved(id, dice.oneOf(surveyor.cells()));
                        case 2 -> layer.rerolled(name -> name.endsWith("1"));
                        default -> layer;
                    };
                }
                map = Loot.fitted(repainted(map, dice), layer);
                assertThat(pins(ObjectLayer.of(map.settings()))).isEqualTo(pins(layer));
            }
        }
        assertThat(seen).isGreaterThan(SEEDS * 8 * 3);
    }

    private static Map<Integer, Point> pins(ObjectLayer layer) {
        return layer.objects().stream()
                .filter(MapObject::pinned)
                .collect(Collectors.toMap(MapObject::id, MapObject::at));
    }

    @Test
    void onlyThoseThatNoLongerFitMove() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Dice dice = new Dice(seed);
            Surveyor edited = new Surveyor(repainted(furnished(dice, seed), dice));
            List<MapObject> whole = edited.layer().objects().stream()
                    .filter(each -> each.anchor() == MapObject.FREE)
                    .map(each -> family(each, edited).toList())
                    .filter(family -> family.stream().allMatch(edited::fits))
                    .flatMap(List::stream)
                    .toList();
            assertThat(new Surveyor(Loot.fitted(edited.map(), edited.layer()))
                            .layer()
                            .objects()
                            .containsAll(whole))
                    .as("seed %d", seed)
                    .isTrue();
        }
    }

    private static Stream<MapObject> family(MapObject head, Surveyor surveyor) {
        return Stream.concat(Stream.of(head), surveyor.linked(head).flatMap(each -> family(each, surveyor)));
    }

    @Test
    void aPairIsPlacedWheneverOneCanBeAndElseReportedByName() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Dice dice = new Dice(seed);
            Link link = link(dice, "chest");
            ObjectKind chest = Loot.free("chest", 1, "a");
            ObjectKind key = Loot.near("key", link, dice.oneOf(NAMES));
            Surveyor map = new Surveyor(Loot.with(noise(dice, seed), chest, key));
            boolean possible = map.cells().stream()
                    .filter(one -> map.stands(chest, one))
                    .anyMatch(one -> map.cells().stream()
                            .anyMatch(other ->
                                    !other.equals(one) && map.stands(key, other) && map.spans(link, one, other)));
            assertThat(map.layer().objects()).hasSize(possible ? 2 : 0);
            assertThat(Shortfalls.of(map.layer(), TILES))
                    .isEqualTo(
                            possible ? List.of() : List.of("\"chest\": Found room for 0 of 1 together with \"key\"."));
        }
    }

    @Test
    void everyCellIsUsedBeforeAKindFallsShort() {
        for (int seed = 0; seed < 50; seed++) {
            TileMap map = noise(new Dice(seed), seed);
            assertThat(new Surveyor(Loot.with(map, Loot.free("coin", 100, "b"))).all("coin"))
                    .hasSize(Maps.holding(map, "b").getCardinality());
        }
    }

    @Test
    void aChestThatLosesItsGroundMovesAndItsKeyStays() {
        TileMap field = TileMap.painted(TILES, Topology.flat(30, 30), Settings.of(TILES, 1), cell -> 0);
        Link link = new Link("chest", new Range(3, 5), List.of());
        Surveyor before = new Surveyor(Loot.with(field, Loot.free("chest", 1, "a"), Loot.near("key", link)));
        int under = before.all("chest").get(0).cell(field.topology());
        TileMap flooded = TileMap.painted(TILES, field.topology(), field.settings(), cell -> cell == under ? 1 : 0);
        Surveyor after = new Surveyor(Loot.fitted(flooded, before.layer()));
        after.check();
        assertThat(after.all("key")).isEqualTo(before.all("key"));
    }

    @Test
    void objectsSpreadEvenly() {
        TileMap field = TileMap.painted(TILES, Topology.flat(64, 64), Settings.of(TILES, 1), cell -> 0);
        Map<Integer, Long> byBlock = new Surveyor(Loot.with(field, Loot.free("coin", 800)))
                .all("coin").stream()
                        .collect(Collectors.groupingBy(
                                each -> each.at().x() / 16 * 4 + each.at().y() / 16, Collectors.counting()));
        assertThat(byBlock.values()).hasSize(16).allMatch(count -> count > 28 && count < 72);
    }

    @Test
    void theSearchEndsWhenEachOfManyLinksWalksTheWholeMap() {
        TileMap map = TileMap.painted(TILES, Topology.flat(100, 100), Settings.of(TILES, 1), cell -> 0);
        Optional<Link> anywhere = Optional.of(new Link("chest", new Range(1, Range.UNBOUNDED), NAMES));
        ObjectLayer layer = new ObjectLayer(List.of(
                new ObjectKind(
                        "chest", Marker.usual(0), Range.exactly(4000), NAMES, Optional.empty(), Optional.empty()),
                new ObjectKind("key", Marker.usual(1), Range.exactly(1), NAMES, Optional.empty(), anywhere)));
        assertThat(layer.fittedTo(map, 1).objects()).hasSizeBetween(2 * 1000, 2 * 3000);
    }
}
