package dev.tilewright.layers;

import dev.tilewright.core.InOrder;
import dev.tilewright.core.Limits;
import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/** One run that brings the sheets of a layered map into line with each other, filling only the regions that need it. */
final class Assembly {
    /** A cell's state before and after, and what its stage asks for. */
    private static final int BYTES_PER_SHEET_CELL = 12;
    /** The wave and the claims of the one sheet that is being filled. */
    private static final int BYTES_PER_CELL_AT_WORK = 56;

    private final Recipe recipe;
    private final Map<String, Sheet> sheets;
    private final Claims claims;
    private final Finisher finisher;
    private final int threads;
    private final BiPredicate<Stage, Parcel> isStale;
    private final Set<String> changed;
    private Optional<Outcome.Failure> failure = Optional.empty();

    private record Task(Stage stage, Parcel parcel) {}

    /**
     * @param edited the sheets that have changed since those below them were filled
     * @param isStale which regions to fill again even though they are as they were
     */
    Assembly(LayeredMap start, Set<String> edited, BiPredicate<Stage, Parcel> isStale, Finisher finisher, int threads) {
        this.recipe = start.recipe();
        this.sheets = new HashMap<>(start.sheets());
        this.claims = new Claims(recipe, this::sheet);
        this.changed = new HashSet<>(edited);
        this.isStale = isStale;
        this.finisher = finisher;
        this.threads = threads;
    }

    /** Refuses a map whose sheets are together too large for the heap. */
    static void requireHeap(Recipe recipe, Topology ground) {
        long cells = recipe.sheets().stream()
                .mapToLong(name -> LayeredMap.coarsened(
                                ground, recipe.stagesOn(name).get(0).scale())
                        .size())
                .sum();
        Limits.requireHeap(
                "A map of " + ground.size() + " cells in " + recipe.sheets().size() + " layers",
                cells * BYTES_PER_SHEET_CELL + (long) ground.size() * BYTES_PER_CELL_AT_WORK);
    }

    private Sheet sheet(String name) {
        return Objects.requireNonNull(sheets.get(name));
    }

    Map<String, Sheet> run() {
        recipe.sheets().stream().filter(this::mayBeOutdated).forEach(this::update);
        return sheets;
    }

    /** The first thing that went wrong in a pass over a whole sheet. */
    Optional<Outcome.Failure> failure() {
        return failure;
    }

    private boolean mayBeOutdated(String name) {
        Sheet sheet = sheet(name);
        return !sheet.parcels().keySet().stream()
                        .toList()
                        .equals(recipe.stagesOn(name).stream().map(Stage::name).toList())
                || recipe.stagesOn(name).stream()
                        .anyMatch(stage -> stage.parent()
                                        .filter(parent -> changed.contains(
                                                recipe.stage(parent).sheet()))
                                        .isPresent()
                                || sheet.parcelsOf(stage.name()).stream()
                                        .anyMatch(parcel -> isStale.test(stage, parcel)));
    }

    private void update(String name) {
        finisher.stopIfCancelled();
        Sheet old = sheet(name);
        Map<String, List<Parcel>> parcels = new LinkedHashMap<>();
        List<Task> tasks = new ArrayList<>();
        claims.on(name, old.map().topology())
                .forEach((stage, wanted) ->
                        parcels.put(stage, sortOut(recipe.stage(stage), wanted, old.parcelsOf(stage), tasks)));
        RoaringBitmap unclaimed = old.parcels().isEmpty() ? old.map().topology().cells() : old.claimed();
        unclaimed.andNot(new Sheet(old.map(), parcels).claimed());
        if (tasks.isEmpty() && unclaimed.isEmpty()) {
            sheets.put(name, new Sheet(old.map(), parcels));
            return;
        }
        TileMap start = withMixes(name, old.map());
        int[] states = cleared(name, start, unclaimed);
        // The largest go first, so that no core is left alone with one at the end.
        tasks.sort(Comparator.comparingInt(task -> -task.parcel().size()));
        Iterator<Task> done = tasks.iterator();
        InOrder.run(
                tasks.size(),
                threads,
                (number, cancelled) ->
                        new Site(tasks.get(number).stage(), tasks.get(number).parcel(), start).fill(finisher),
                harvest -> {
                    int[] cells = harvest.parcel().cells().toArray();
                    IntStream.range(0, cells.length)
                            .forEach(at -> states[cells[at]] = harvest.states().state(at));
                    Objects.requireNonNull(parcels.get(done.next().stage().name()))
                            .add(harvest.parcel());
                });
        parcels.replaceAll((stage, all) ->
                all.stream().sorted(Comparator.comparingInt(Parcel::first)).toList());
        sheets.put(name, new Sheet(lastPass(name, start.withStates(cell -> states[cell])), parcels));
        changed.add(name);
    }

    /** Returns the regions that can stay. The others become tasks, each with the roll of the old one that it is most like. */
    private List<Parcel> sortOut(Stage stage, List<Parcel> wanted, List<Parcel> old, List<Task> tasks) {
        Map<Integer, Parcel> byFirst = old.stream().collect(Collectors.toMap(Parcel::first, parcel -> parcel));
        List<Parcel> rerolled =
                old.stream().filter(before -> before.roll() != 0).toList();
        List<Parcel> kept = new ArrayList<>();
        for (Parcel parcel : wanted) {
            Parcel same = byFirst.get(parcel.first());
            if (same != null && same.asksLike(parcel) && !isStale.test(stage, same)) {
                kept.add(same);
            } else {
                // Among many regions, comparing each with each would take longer than filling them.
                boolean mayInherit = rerolled.stream().anyMatch(before -> before.overlap(parcel) > 0);
                int roll = mayInherit
                        ? Collections.max(old, Comparator.comparingInt(parcel::overlap))
                                .roll()
                        : 0;
                tasks.add(new Task(stage, parcel.with(roll, false)));
            }
        }
        return kept;
    }

    /** Cells of the shared ground carry their stage's weights, so that editing it fills in more of the same. */
    private TileMap withMixes(String name, TileMap map) {
        Settings settings = map.settings();
        for (Stage stage : name.equals(Stage.GROUND) ? recipe.stagesOn(name) : List.<Stage>of()) {
            settings = settings.withMix(stage.filling().weightsByEdge());
        }
        return map.withSettings(settings);
    }

    private int[] cleared(String name, TileMap map, RoaringBitmap unclaimed) {
        int neutral = Sheet.laid(recipe.stagesOn(name).get(0).filling().neutralNode(), 0, map.tileset());
        return IntStream.range(0, map.topology().size())
                .map(cell -> unclaimed.contains(cell) && !Sheet.isDesigners(map.state(cell), map.tileset())
                        ? neutral
                        : map.state(cell))
                .toArray();
    }

    /** Mends the seams between regions, and sees to the steps and rules of the whole sheet. */
    private TileMap lastPass(String name, TileMap map) {
        Completion done = finisher.finish(
                map,
                name.equals(Stage.GROUND) ? recipe.steps() : List.of(),
                map.topology().cells());
        if (failure.isEmpty() && done.outcome() instanceof Outcome.Failure found) {
            failure = Optional.of(found);
        }
        return done.map().withOverlayFitted();
    }
}
