package dev.tilewright.rules;

import dev.tilewright.core.grid.Flood;
import dev.tilewright.core.rule.Board;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** All cells of these tiles form one area. A map with none keeps the rule. */
public record Connected(List<String> tiles, Edges edges) implements MapRule {
    /** Joining is tried for this many rounds before a group is also wished away now and then, if it is a small one. */
    private static final int ROUNDS_OF_JOINING = 6;

    private static final int SMALL_ONE_IN = 8;

    public Connected {
        tiles = Words.some(tiles);
    }

    public Connected(String tile) {
        this(List.of(tile), Edges.AUTO);
    }

    @Override
    public String sentence() {
        return "All " + Words.anyOf(tiles) + " is connected";
    }

    @Override
    public Connected withNames(UnaryOperator<String> newName) {
        return new Connected(Words.renamed(tiles, newName), edges);
    }

    @Override
    public boolean guidesSearch() {
        return false;
    }

    /** The separate areas on a map, the largest first. */
    public List<RoaringBitmap> areas(Tiling map) {
        return new Areas(map, links(map))
                .largestFirst().stream().map(RoaringBitmap::bitmapOfUnordered).toList();
    }

    private Links links(Tiling map) {
        return Links.of(Kind.named(map.tileset(), tiles), edges, map);
    }

    @Override
    public Keeper keeper(Tiling map) {
        return new Areas(map, links(map));
    }

    private static final class Areas implements Keeper {
        private final Tiling map;
        private final Links links;
        /** Once strict, the only cells that may be of the kind. */
        private @Nullable RoaringBitmap confines;

        Areas(Tiling map, Links links) {
            this.map = map;
            this.links = links;
        }

        /** Tiles that hardly ever join, such as only the straight pieces of a road, can form one area only by being few. */
        @Override
        public boolean turnStrict() {
            List<int[]> groups = largestFirst();
            int[] rest = groups.stream().skip(1).flatMapToInt(Arrays::stream).toArray();
            if (groups.size() < 2
                    || groups.get(0).length * SMALL_ONE_IN > rest.length
                    || !Arrays.stream(rest)
                            .allMatch(cell -> map.couldHold(cell, links.kind().others()))
                    || groups.stream()
                            .skip(1)
                            .anyMatch(group -> Paint.shows(RoaringBitmap.bitmapOfUnordered(group), map))) {
                return false;
            }
            confines = RoaringBitmap.bitmapOfUnordered(groups.get(0));
            return true;
        }

        @Override
        public boolean narrowed(int cell, Board board) {
            return confines == null || confines.contains(cell) || board.ban(cell, links.kind());
        }

        List<int[]> largestFirst() {
            List<int[]> groups = links.flood(map).groupsAt(map.topology().cells());
            groups.sort(Comparator.comparingInt(group -> -group.length));
            return groups;
        }

        @Override
        public List<Breach> breaches(Survey survey) {
            List<int[]> groups = largestFirst();
            return Bridges.between(groups, map, links, survey).stream()
                    .map(breach -> isExpendable(breach.place(), groups.get(0).length, survey)
                            ? Bridges.removal(breach.place().toArray(), links.kind())
                            : breach)
                    .toList();
        }

        private boolean isExpendable(RoaringBitmap group, int largest, Survey survey) {
            return survey.round() > ROUNDS_OF_JOINING
                    && survey.cells().contains(group)
                    && survey.draw(group.first()) < 0.5
                    && (group.getCardinality() * SMALL_ONE_IN <= largest || survey.round() > 2 * ROUNDS_OF_JOINING)
                    && !Paint.shows(group, map);
        }

        /** Counts the areas within the surveyed cells alone, so that judging a window does not flood the map. */
        @Override
        public int severity(Survey survey) {
            return Math.max(
                            1,
                            links.flood(map)
                                    .within(survey.cells())
                                    .groupsAt(survey.cells())
                                    .size())
                    - 1;
        }

        @Override
        public boolean begin(Board board) {
            Kind kind = links.kind();
            if (!board.isFresh()) {
                return true;
            }
            // Whatever cannot be reached from a cell that is surely of the kind must be of another.
            // Painted cells are spared, so that what was drawn is reported rather than rubbed out.
            RoaringBitmap all = map.topology().cells();
            OptionalInt sure =
                    all.stream().filter(cell -> board.must(cell, kind)).findFirst();
            sure.ifPresent(cell -> all.andNot(RoaringBitmap.bitmapOfUnordered(
                    Flood.of(map.topology(), other -> board.may(other, kind)).groupAt(cell))));
            return sure.isEmpty()
                    || all.stream()
                            .filter(cell -> !Paint.isOn(cell, map) || board.must(cell, kind))
                            .allMatch(cell -> board.ban(cell, kind));
        }
    }
}
