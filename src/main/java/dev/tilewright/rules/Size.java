package dev.tilewright.rules;

import dev.tilewright.core.grid.Flood;
import dev.tilewright.core.grid.Rings;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/** How many cells each region has. */
public record Size(Region region, Range range) implements MapRule {
    @Override
    public String sentence() {
        return "Each area of " + region.name() + " has " + range.of("cell");
    }

    @Override
    public Size withNames(UnaryOperator<String> newName) {
        return new Size(region.withName(newName), range);
    }

    @Override
    public boolean guidesSearch() {
        return false;
    }

    @Override
    public boolean readsPaths() {
        return region.basis() == Region.Basis.PATH;
    }

    @Override
    public Keeper keeper(Tiling map) {
        Flood flood = region.flood(map);
        Kind kind = Kind.named(map.tileset(), List.of(region.name()));
        return new Keeper() {
            @Override
            public List<Breach> breaches(Survey survey) {
                return flood.groupsAt(survey.cells()).stream()
                        .filter(group -> range.shortfall(group.length) != 0)
                        .map(group -> breach(group, flood, kind, new Cures(map, survey)))
                        .toList();
            }

            @Override
            public int severity(Survey survey) {
                return Keeper.total(flood.groupsAt(survey.cells()).stream()
                        .mapToInt(group -> Math.abs(range.shortfall(group.length))));
            }
        };
    }

    private Breach breach(int[] group, Flood flood, Kind kind, Cures cures) {
        RoaringBitmap place = RoaringBitmap.bitmapOfUnordered(group);
        int shortfall = range.shortfall(group.length);
        if (shortfall < 0) {
            // Keeping the cells nearest to one of them leaves it in one piece.
            int[] nearestFirst = flood.groupAt(group[(int) (cures.survey().draw(group[0]) * group.length)]);
            int kept = range.max() - (range.max() - range.min()) / 8;
            return Breach.curedBy(place, -shortfall, Arrays.stream(nearestFirst).skip(kept), kind.others());
        }
        // The nearer a small region is to the least size, the likelier it is grown rather than removed.
        if (cures.survey().draw(group[0]) * range.min() >= group.length) {
            return Breach.curedBy(place, shortfall, Arrays.stream(group), kind.others());
        }
        RoaringBitmap around = new Rings(cures.map().topology(), place).within(1 + (int) Math.sqrt(shortfall));
        return Breach.curedBy(
                place, shortfall, IntStream.concat(Arrays.stream(group), cures.growing(around, kind, shortfall)), kind);
    }
}
