package dev.tilewright.rules;

import dev.tilewright.core.IntList;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Breach;
import dev.tilewright.core.rule.Kind;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.rule.Tiling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/** Plans the shortest ways that would join some groups of cells into one, by growing them all at once until they meet. */
final class Bridges {
    /** The share of meeting points that are taken, so that a way that failed is not planned again in the next round. */
    private static final double TAKEN = 0.3;

    private final Tiling map;
    private final Topology topology;
    private final Links links;
    private final Survey survey;
    private final List<int[]> groups;
    /** By cell: one more than the number of the group that reached it, and the side that leads back there. */
    private final int[] owners;

    private final byte[] homeward;
    /** By group, the larger one that it was joined to, or itself. */
    private final int[] joinedTo;

    private final List<Breach> breaches = new ArrayList<>();

    /** @param groups the largest first */
    private Bridges(Tiling map, Links links, Survey survey, List<int[]> groups) {
        this.map = map;
        this.topology = map.topology();
        this.links = links;
        this.survey = survey;
        this.groups = groups;
        this.owners = new int[topology.size()];
        this.homeward = new byte[topology.size()];
        this.joinedTo = IntStream.range(0, groups.size()).toArray();
    }

    /** A breach for every group but the first. One that cannot be reached is wished away, if it may change and was not drawn. */
    static List<Breach> between(List<int[]> groups, Tiling map, Links links, Survey survey) {
        return groups.size() < 2 ? List.of() : new Bridges(map, links, survey, groups).plan();
    }

    private List<Breach> plan() {
        IntList meetings = grow();
        for (double taken : new double[] {TAKEN, 1}) {
            for (int at = 0; at < meetings.size(); at += 2) {
                if (survey.draw(meetings.get(at)) < taken) {
                    bridge(meetings.get(at), meetings.get(at + 1));
                }
            }
        }
        for (int group = 1; group < groups.size(); group++) {
            if (joinedTo[group] == group) {
                breaches.add(cutOff(groups.get(group)));
            }
        }
        return breaches;
    }

    private Breach cutOff(int[] group) {
        Breach removal = removal(group, links.kind());
        return survey.cells().contains(removal.place())
                        && Arrays.stream(group)
                                .allMatch(
                                        cell -> map.couldHold(cell, links.kind().others()))
                        && !Paint.shows(removal.place(), map)
                ? removal
                : Breach.curedBy(removal.place(), 1, List.of());
    }

    static Breach removal(int[] group, Kind kind) {
        return Breach.curedBy(RoaringBitmap.bitmapOfUnordered(group), 1, Arrays.stream(group), kind.others());
    }

    /** Pairs of a cell and the side on which it meets another group's, nearest first. */
    private IntList grow() {
        IntList front = new IntList();
        for (int group = 0; group < groups.size(); group++) {
            for (int cell : groups.get(group)) {
                owners[cell] = group + 1;
                homeward[cell] = Topology.NONE;
                front.add(cell);
            }
        }
        boolean anywhere = survey.cells().getCardinality() == topology.size();
        IntList meetings = new IntList();
        for (int head = 0; head < front.size(); head++) {
            int cell = front.get(head);
            for (int side = 0; side < topology.sides(); side++) {
                int next = topology.neighbour(cell, side);
                if (next == Topology.NONE || owners[next] == owners[cell]) {
                    continue;
                }
                if (!canLead(cell, side, anywhere) || !canLead(next, Side.opposite(side), anywhere)) {
                    continue;
                }
                if (owners[next] == 0) {
                    owners[next] = owners[cell];
                    homeward[next] = (byte) Side.opposite(side);
                    front.add(next);
                } else {
                    meetings.add(cell);
                    meetings.add(side);
                }
            }
        }
        return meetings;
    }

    private boolean canLead(int cell, int side, boolean anywhere) {
        Kind leading = links.leading(side);
        return leading.has(map.node(cell))
                || (map.couldHold(cell, leading) && (anywhere || survey.cells().contains(cell)));
    }

    private void bridge(int cell, int side) {
        int other = topology.neighbour(cell, side);
        int one = root(owners[cell] - 1);
        int another = root(owners[other] - 1);
        if (one != another) {
            int smaller = Math.max(one, another);
            joinedTo[smaller] = Math.min(one, another);
            List<Breach.Wish> way = new ArrayList<>();
            leadHome(cell, side, way);
            leadHome(other, Side.opposite(side), way);
            breaches.add(Breach.curedBy(RoaringBitmap.bitmapOfUnordered(groups.get(smaller)), 1, way));
        }
    }

    private void leadHome(int from, int outward, List<Breach.Wish> way) {
        int cell = from;
        int side = outward;
        while (homeward[cell] != Topology.NONE) {
            way.add(new Breach.Wish(cell, links.leading(side).and(links.leading(homeward[cell]))));
            side = Side.opposite(homeward[cell]);
            cell = topology.neighbour(cell, homeward[cell]);
        }
        way.add(new Breach.Wish(cell, links.leading(side)));
    }

    private int root(int group) {
        int root = group;
        while (joinedTo[root] != root) {
            joinedTo[root] = joinedTo[joinedTo[root]];
            root = joinedTo[root];
        }
        return root;
    }
}
