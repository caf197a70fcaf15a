package dev.tilewright.rules;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Flood;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Board;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Keeper;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.roaringbitmap.RoaringBitmap;

/**
 * Chosen places are joined by way of some tiles, which may lie apart elsewhere.
 *
 * @param ends every cell of these tiles is such a place; they join whatever they touch
 * @param points and so are these cells, which must be of the tiles named; those off the map are passed over
 * @param goals if any are named, each place need only reach some cell of them, rather than all other places
 */
public record Joined(List<String> by, List<String> ends, List<Point> points, List<String> goals, Edges edges)
        implements MapRule {
    public Joined {
        by = Words.some(by);
        ends = List.copyOf(ends);
        points = List.copyOf(points);
        goals = List.copyOf(goals);
        if (ends.isEmpty() && points.isEmpty()) {
            throw new BadInputException("the rule has nothing to join: name tiles or points.");
        }
    }

    @Override
    public String sentence() {
        String places = Stream.concat(
                        ends.stream().map(end -> "every " + end),
                        points.stream().map(Point::toString))
                .collect(Collectors.joining(" and "));
        return "A way over " + Words.anyOf(by) + " joins " + places
                + (goals.isEmpty() ? "" : " to " + Words.anyOf(goals));
    }

    @Override
    public Joined withNames(UnaryOperator<String> newName) {
        return new Joined(
                Words.renamed(by, newName), Words.renamed(ends, newName), points, Words.renamed(goals, newName), edges);
    }

    @Override
    public Joined movedBy(int dx, int dy) {
        return new Joined(
                by,
                ends,
                points.stream()
                        .map(point -> new Point(point.x() + dx, point.y() + dy, point.z()))
                        .toList(),
                goals,
                edges);
    }

    @Override
    public boolean guidesSearch() {
        return false;
    }

    @Override
    public Keeper keeper(Tiling map) {
        Kind end = Kind.named(map.tileset(), ends);
        Kind goal = Kind.named(map.tileset(), goals);
        int[] cells = points.stream()
                .mapToInt(point -> map.topology().find(point.x(), point.y(), point.z()))
                .filter(cell -> cell != Topology.NONE)
                .toArray();
        Links links =
                Links.of(Kind.named(map.tileset(), by).or(goal), edges, map).through(end);
        return new Ways(
                map,
                links,
                end,
                goals.isEmpty() ? Optional.empty() : Optional.of(goal),
                RoaringBitmap.bitmapOfUnordered(cells));
    }

    private record Ways(Tiling map, Links links, Kind end, Optional<Kind> goal, RoaringBitmap points)
            implements Keeper {
        @Override
        public List<Breach> breaches(Survey survey) {
            List<Breach> breaches = new ArrayList<>();
            misplaced().forEach(cell -> breaches.add(Breach.at(cell, links.kind())));
            List<int[]> groups = groups();
            if (goal.isPresent() && groups.get(0).length == 0 && groups.size() > 1) {
                int[] cells = survey.some(survey.cells().stream().filter(cell -> map.couldHold(cell, goal.get())), 1)
                        .toArray();
                breaches.add(Breach.curedBy(
                        RoaringBitmap.bitmapOfUnordered(groups.get(1)),
                        groups.size(),
                        Arrays.stream(cells),
                        goal.get()));
            } else {
                breaches.addAll(Bridges.between(groups, map, links, survey));
            }
            return breaches;
        }

        /** Floods only the ways that touch the surveyed cells, since no filling of those can change the others. */
        @Override
        public int severity(Survey survey) {
            int places = map.count(end)
                    + (int) points.stream()
                            .filter(cell -> isOnWay(cell) && !end.has(map.node(cell)))
                            .count();
            int placesElsewhere = places;
            int apart = 0;
            for (int[] group : links.flood(map).groupsAt(survey.cells())) {
                int placesHere = (int) Arrays.stream(group)
                        .filter(cell -> end.has(map.node(cell)) || points.contains(cell))
                        .count();
                placesElsewhere -= placesHere;
                apart += placesHere > 0 && !reachesGoal(group) ? 1 : 0;
            }
            int unjoined = goal.isPresent()
                    ? apart + (places > 0 && map.count(goal.get()) == 0 ? 1 : 0)
                    : Math.max(0, apart - (placesElsewhere > 0 ? 0 : 1));
            // A misplaced point weighs more than one that is cut off, so that placing it is a gain.
            return 2 * (int) misplaced().count() + unjoined;
        }

        private boolean reachesGoal(int[] group) {
            return goal.isPresent()
                    && Arrays.stream(group).anyMatch(cell -> goal.get().has(map.node(cell)));
        }

        private boolean isOnWay(int cell) {
            return links.kind().has(map.node(cell));
        }

        private IntStream misplaced() {
            return points.stream().filter(cell -> !isOnWay(cell));
        }

        /** Those that should be one, the largest first; or first all that holds a goal, as if it were one. */
        private List<int[]> groups() {
            Flood flood = links.flood(map);
            RoaringBitmap places = RoaringBitmap.or(points, cellsOf(end));
            int[] arrived = flood.groupsAt(goal.map(this::cellsOf).orElseGet(RoaringBitmap::new)).stream()
                    .flatMapToInt(Arrays::stream)
                    .toArray();
            places.andNot(RoaringBitmap.bitmapOfUnordered(arrived));
            List<int[]> groups = flood.groupsAt(places);
            groups.sort(Comparator.comparingInt(group -> -group.length));
            if (goal.isPresent()) {
                groups.add(0, arrived);
            }
            return groups;
        }

        private RoaringBitmap cellsOf(Kind kind) {
            return Cells.where(map.topology().cells(), cell -> kind.has(map.node(cell)));
        }

        @Override
        public boolean narrowed(int cell, Board board) {
            return !points.contains(cell) || board.keep(cell, links.kind());
        }
    }
}
