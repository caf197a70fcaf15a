package dev.tilewright.rules;

import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Flood;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/**
 * How many cells of some tiles there are, or how many connected groups of them.
 *
 * @param per if present, the count holds in each such region rather than on the map
 */
public record Count(List<String> tiles, Unit unit, Range range, Optional<Region> per) implements MapRule {
    private static final int MOST_SOWN = 256;
    /** Judging a cure takes counting all groups, so more than this many are removed in batches. */
    private static final int MOST_REMOVALS = 24;

    public enum Unit {
        CELLS,
        GROUPS
    }

    public Count {
        tiles = Words.some(tiles);
    }

    public static Count ofCells(String tile, Range range) {
        return new Count(List.of(tile), Unit.CELLS, range, Optional.empty());
    }

    @Override
    public String sentence() {
        return per.map(region -> "Each " + region.name()).orElse("The map") + " has "
                + range.of(unit == Unit.CELLS ? "cell" : "group") + " of " + Words.anyOf(tiles);
    }

    @Override
    public Count withNames(UnaryOperator<String> newName) {
        return new Count(Words.renamed(tiles, newName), unit, range, per.map(region -> region.withName(newName)));
    }

    @Override
    public boolean guidesSearch() {
        return range.max() == 0;
    }

    @Override
    public boolean readsPaths() {
        return per.filter(region -> region.basis() == Region.Basis.PATH).isPresent();
    }

    @Override
    public Keeper keeper(Tiling map) {
        Kind kind = Kind.named(map.tileset(), tiles);
        Flood groups = Links.of(kind, Edges.AUTO, map).flood(map);
        Keeper census = new Census(this, map, kind, groups, per.map(region -> region.flood(map)));
        return per.isEmpty() && (unit == Unit.CELLS || range.max() == 0) ? new Quota(census, map, kind, range) : census;
    }

    private record Census(Count rule, Tiling map, Kind kind, Flood groups, Optional<Flood> regions) implements Keeper {
        @Override
        public List<Breach> breaches(Survey survey) {
            Cures cures = new Cures(map, survey);
            return regions(survey).flatMap(region -> breaches(region, cures)).toList();
        }

        @Override
        public int severity(Survey survey) {
            return Keeper.total(regions(survey).mapToInt(region -> Math.abs(shortfall(region))));
        }

        private Stream<RoaringBitmap> regions(Survey survey) {
            return regions.map(flood -> flood.groupsAt(survey.cells()).stream().map(RoaringBitmap::bitmapOfUnordered))
                    .orElseGet(() -> Stream.of(map.topology().cells()));
        }

        private int shortfall(RoaringBitmap region) {
            return rule.range().shortfall(count(region));
        }

        private int count(RoaringBitmap region) {
            if (rule.unit() == Unit.GROUPS) {
                return groups.within(region).groupsAt(region).size();
            }
            return regions.isEmpty()
                    ? map.count(kind)
                    : (int) region.stream()
                            .filter(cell -> kind.has(map.node(cell)))
                            .count();
        }

        private Stream<Breach> breaches(RoaringBitmap region, Cures cures) {
            int shortfall = shortfall(region);
            if (shortfall == 0) {
                return Stream.empty();
            }
            // Not every wish comes true, nor alone, so ask for less than the range has room for, but more than the
            // least.
            int room = (int) Math.min(
                    Math.abs(shortfall),
                    ((long) rule.range().max() - rule.range().min()) / 2);
            int wanted = Math.abs(shortfall) + Math.min(room, rule.range().max() / 8);
            if (shortfall > 0) {
                // Tiles that stand alone cannot be grown, so every other round tries sowing them.
                return rule.unit() == Unit.CELLS && (cures.survey().round() % 2 == 1 || shortfall > MOST_SOWN)
                        ? Stream.of(Breach.curedBy(region, shortfall, cures.growing(region, kind, wanted), kind))
                        : Stream.of(Breach.curedBy(region, shortfall, cures.seeding(region, kind, shortfall), kind));
            }
            List<int[]> found = groups.within(region).groupsAt(region);
            if (rule.unit() == Unit.CELLS) {
                RoaringBitmap place = Cells.where(region, cell -> kind.has(map.node(cell)));
                return Stream.of(
                        Breach.curedBy(place, -shortfall, cures.shrinking(found, kind, wanted), kind.others()));
            }
            int[] surplus = cures.survey()
                    .some(IntStream.range(0, found.size()), -shortfall)
                    .toArray();
            int batches = Math.min(surplus.length, MOST_REMOVALS);
            return IntStream.range(0, batches)
                    .mapToObj(batch -> removal(IntStream.range(0, surplus.length)
                            .filter(at -> at % batches == batch)
                            .mapToObj(at -> found.get(surplus[at]))
                            .toList()));
        }

        private Breach removal(List<int[]> some) {
            int[] cells = some.stream().flatMapToInt(Arrays::stream).toArray();
            return Breach.curedBy(
                    RoaringBitmap.bitmapOfUnordered(cells), some.size(), Arrays.stream(cells), kind.others());
        }
    }
}
