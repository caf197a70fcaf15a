package dev.tilewright.objects;

import dev.tilewright.core.Chance;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.rules.Range;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;

/**
 * Finds a layer's objects their places, once. An object is put down together with all that is linked to it, or taken back.
 * It stays where it was if it can; else it goes where those linked to it can stay; else anywhere, by chance.
 */
final class Placer {
    /** How many cells may be searched in vain for one kind and those linked to it. */
    private static final long PATIENCE = 1_000_000;
    /** What a try costs besides its search, in cells. */
    private static final int COST_OF_A_TRY = 50;

    /** Searches that succeed take time too: each long walk may cross the whole map. */
    private static final long STAMINA = 20_000_000;

    private static final long STAMINA_PER_CELL = 256;

    private final ObjectLayer layer;
    private final Ground ground;
    private final Topology grid;
    private final long seed;
    private final Seating seating;
    private final Set<Integer> held;
    private final Map<Integer, List<MapObject>> oldByAnchor;
    private long wasted;
    private long tiredAt;

    Placer(ObjectLayer layer, Ground ground, long seed) {
        this.layer = layer;
        this.ground = ground;
        this.grid = ground.grid();
        this.seed = seed;
        this.held = layer.held();
        this.seating = new Seating(layer.objects(), grid);
        this.oldByAnchor = layer.objects().stream()
                .sorted(Comparator.comparing(each -> !held.contains(each.id())))
                .collect(Collectors.groupingBy(MapObject::anchor));
    }

    List<MapObject> place() {
        for (ObjectKind kind : layer.kinds().all()) {
            if (kind.link().isEmpty()) {
                wasted = 0;
                tiredAt = ground.cellsSearched() + STAMINA + STAMINA_PER_CELL * grid.size();
                settle(kind, MapObject.FREE, Topology.NONE, true);
            }
        }
        return seating.objects();
    }

    /**
     * Puts down the objects of a kind that belong to one anchor. Returns whether there are enough.
     *
     * @param fixed whether the anchor stays whatever happens, so that what pins hold must stay too, fitting or not
     */
    private boolean settle(ObjectKind kind, int anchor, int anchorCell, boolean fixed) {
        long dice = Chance.mix(
                Chance.mix(Chance.mix(seed, kind.name().hashCode()), anchor),
                layer.rolls().getOrDefault(kind.name(), 0));
        Range count = kind.count();
        int wanted = count.min() + Math.floorMod(dice, count.max() - count.min() + 1);
        IntPredicate inReach = cell ->
                kind.link().map(link -> ground.spans(link, anchorCell, cell)).orElse(true);
        IntPredicate fits = ground.footing(kind).and(inReach);
        int made = 0;
        Deque<MapObject> homeless = new ArrayDeque<>();
        for (MapObject old : oldByAnchor.getOrDefault(anchor, List.of())) {
            boolean isHeld = held.contains(old.id()) && old.cell(grid) != Topology.NONE;
            if (!old.kind().equals(kind.name()) || (made >= wanted && !isHeld)) {
                continue;
            }
            int cell = old.cell(grid);
            if (old.pinned() && isHeld) {
                if (!fixed && !inReach.test(cell)) {
                    return false;
                }
                force(old, !fits.test(cell));
            } else if (!(fits.test(cell) && tryAt(old, cell)) && !rejoin(old, fits, dice)) {
                if (!isHeld) {
                    homeless.add(old);
                    continue;
                }
                if (!fixed && !fits.test(cell)) {
                    return false;
                }
                force(old, !fits.test(cell));
            }
            made++;
        }
        if (made < wanted) {
            made += scatter(kind, anchor, anchorCell, wanted - made, homeless, dice);
        }
        return made >= count.min();
    }

    /** Looks for a place within reach of the first object that is linked to this one and can stay. */
    private boolean rejoin(MapObject old, IntPredicate fits, long dice) {
        for (MapObject linked : oldByAnchor.getOrDefault(old.id(), List.of())) {
            ObjectKind kind = layer.kinds().find(linked.kind()).orElseThrow();
            if (ground.footing(kind).test(linked.cell(grid))) {
                IntSupplier cells = ground.around(kind.link().orElseThrow(), linked.cell(grid), dice + old.id());
                return tryEach(old, cells, fits);
            }
        }
        return false;
    }

    /** Puts down up to so many more by chance, the homeless first. Returns how many. */
    private int scatter(ObjectKind kind, int anchor, int anchorCell, int more, Deque<MapObject> homeless, long dice) {
        IntSupplier cells = kind.link()
                .map(link -> ground.around(link, anchorCell, dice))
                .orElseGet(() -> new Shuffle(grid.size(), dice)::next);
        for (int made = 0; made < more; made++) {
            MapObject next = homeless.isEmpty() ? seating.fresh(kind.name(), anchor) : homeless.remove();
            if (!tryEach(next, cells, ground.footing(kind))) {
                return made;
            }
        }
        return more;
    }

    private boolean tryEach(MapObject object, IntSupplier cells, IntPredicate fits) {
        for (int cell = cells.getAsInt(); cell != Shuffle.DONE && maySearchOn(); cell = cells.getAsInt()) {
            long searched = ground.cellsSearched();
            long before = wasted;
            if (fits.test(cell) && seating.isFreeFor(object, cell)) {
                if (tryAt(object, cell)) {
                    return true;
                }
                wasted += COST_OF_A_TRY;
            }
            wasted = Math.max(wasted, before + ground.cellsSearched() - searched);
        }
        return false;
    }

    private boolean maySearchOn() {
        return wasted < PATIENCE && ground.cellsSearched() < tiredAt;
    }

    private boolean tryAt(MapObject object, int cell) {
        int mark = seating.mark();
        seating.add(object.movedTo(MapObject.pointOf(cell, grid)).withState(false, false));
        if (layer.kinds().linkedTo(object.kind()).stream().allMatch(kind -> settle(kind, object.id(), cell, false))) {
            return true;
        }
        seating.rewindTo(mark);
        return false;
    }

    private void force(MapObject object, boolean misplaced) {
        seating.add(object.withState(object.pinned(), misplaced));
        layer.kinds().linkedTo(object.kind()).forEach(kind -> settle(kind, object.id(), object.cell(grid), true));
    }
}
