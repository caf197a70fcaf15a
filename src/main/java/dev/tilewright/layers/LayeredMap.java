package dev.tilewright.layers;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.Layered;
import dev.tilewright.core.edit.Resize;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.edit.Translation;
import dev.tilewright.core.generate.Layering;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Tiling;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The sheets of a map that was made by a recipe. It travels in the settings of the sheet in hand, the <em>active</em>
 * one, so undo, snapshots and files take it along. Its own copy of that sheet is the one that the others last followed.
 *
 * @param hidden the stages that are not shown, or for a plan, not shown over the ground
 */
public record LayeredMap(Recipe recipe, Map<String, Sheet> sheets, String active, Set<String> hidden)
        implements Layered {

    public LayeredMap {
        sheets = Map.copyOf(sheets);
        hidden = Set.copyOf(hidden);
    }

    public static Optional<LayeredMap> of(Settings settings) {
        return settings.layering() instanceof LayeredMap layers ? Optional.of(layers) : Optional.empty();
    }

    /** The ground of a map that is yet to be {@link Completion completed}, with the recipe's size and rules. */
    public static TileMap blank(Recipe recipe, long seed) {
        return over(
                recipe,
                TileMap.blank(
                        recipe.ground(),
                        Topology.flat(recipe.width(), recipe.height()),
                        Settings.of(recipe.ground(), seed)));
    }

    /** The same from a map on the recipe's ground tileset, which keeps its size, its paint and its settings. */
    public static TileMap over(Recipe recipe, TileMap ground) {
        requireFlat(ground.topology());
        TileMap ruled = ground.withSettings(ground.settings()
                .withRules(Stream.concat(ground.settings().rules().stream(), recipe.rules().stream())
                        .distinct()
                        .toList()));
        Set<String> plans = recipe.stages().stream()
                .filter(stage -> stage.role() == Role.PLAN)
                .map(Stage::name)
                .collect(Collectors.toSet());
        return new LayeredMap(recipe, Map.of(Stage.GROUND, new Sheet(ruled, Map.of())), Stage.GROUND, plans)
                .withMissingSheets()
                .inHand();
    }

    /** The ground of a map whose sheets are filled already, as in a file. The function gives a region its history. */
    public static TileMap restored(
            Recipe recipe, Map<String, TileMap> maps, Set<String> hidden, BiFunction<String, Parcel, Parcel> history) {
        Map<String, Sheet> sheets = new HashMap<>();
        Claims claims = new Claims(recipe, name -> Objects.requireNonNull(sheets.get(name)));
        for (String name : recipe.sheets()) {
            TileMap map = Objects.requireNonNull(maps.get(name));
            Map<String, List<Parcel>> parcels = claims.on(name, map.topology());
            parcels.replaceAll((stage, all) ->
                    all.stream().map(parcel -> history.apply(stage, parcel)).toList());
            sheets.put(name, new Sheet(map, parcels));
        }
        return new LayeredMap(recipe, sheets, Stage.GROUND, hidden).inHand();
    }

    static void requireFlat(Topology grid) {
        if (grid.depth() > 1) {
            throw new BadInputException("A layered map is flat, and this one has " + grid.depth() + " floors.");
        }
        if (!grid.wrapped().isEmpty()) {
            throw new BadInputException("A layered map is flat and does not wrap.");
        }
    }

    /** The grid of a sheet at this scale. */
    public static Topology coarsened(Topology ground, int scale) {
        return Topology.flat((ground.width() + scale - 1) / scale, (ground.height() + scale - 1) / scale);
    }

    public Sheet sheet(String name) {
        return Objects.requireNonNull(sheets.get(name), name);
    }

    public Role roleInHand() {
        return recipe.stagesOn(active).get(0).role();
    }

    public int scaleOf(String sheet) {
        return recipe.stagesOn(sheet).get(0).scale();
    }

    /** The stages of a role that are shown, from the bottom up. A plan that is in hand always is. */
    public List<Stage> shown(Role role) {
        return recipe.stages().stream()
                .filter(stage -> stage.role() == role)
                .filter(stage -> !hidden.contains(stage.name())
                        || (role == Role.PLAN && stage.name().equals(active)))
                .toList();
    }

    /** The decorations that are shown, from the bottom up, given the sheet in hand as it is now. */
    public List<Tiling> decorations(Tiling inHand) {
        return shown(Role.DECORATION).stream()
                .map(stage -> stage.name().equals(active)
                        ? inHand
                        : sheet(stage.name()).map())
                .toList();
    }

    /** The ground as it last followed the given map, which is the sheet in hand. Nothing is solved for it. */
    public static TileMap groundUnder(TileMap map) {
        return of(map.settings())
                .filter(layers -> !layers.holdsGround())
                .map(layers -> layers.sheet(Stage.GROUND).map())
                .orElse(map);
    }

    /** How many regions hold their stage's fallback. */
    public int fallbacks() {
        return (int) recipe.stages().stream()
                .flatMap(stage -> sheet(stage.sheet()).parcelsOf(stage.name()).stream())
                .filter(Parcel::fellBack)
                .count();
    }

    /** The active sheet, carrying all of this. */
    TileMap inHand() {
        TileMap map = sheet(active).map();
        return map.withSettings(map.settings().withLayering(this));
    }

    LayeredMap withMissingSheets() {
        Map<String, Sheet> all = new HashMap<>(sheets);
        TileMap ground = sheet(Stage.GROUND).map();
        Assembly.requireHeap(recipe, ground.topology());
        for (Stage stage : recipe.stages()) {
            Tileset tileset = stage.tileset();
            all.computeIfAbsent(
                    stage.sheet(),
                    name -> new Sheet(
                            TileMap.blank(
                                    tileset,
                                    coarsened(ground.topology(), stage.scale()),
                                    Settings.of(tileset, ground.settings().seed())
                                            .withRules(List.of())
                                            .withWeights(stage.filling()
                                                    .tuning(tileset.tree().weights()))),
                            Map.of()));
        }
        return withSheets(all);
    }

    LayeredMap withSheets(Map<String, Sheet> others) {
        return new LayeredMap(recipe, others, active, hidden);
    }

    LayeredMap changing(BiFunction<String, Sheet, Sheet> change) {
        Map<String, Sheet> changed = new HashMap<>(sheets);
        changed.replaceAll(change);
        return withSheets(changed);
    }

    /** With this as the active sheet, and the others as they were. */
    LayeredMap holding(TileMap map) {
        TileMap bare = map.withSettings(map.settings().withLayering(Layering.NONE));
        LayeredMap held = changing((name, sheet) -> name.equals(active) ? sheet.with(bare) : sheet);
        return active.equals(Stage.GROUND) && !map.tileset().equals(recipe.ground())
                ? held.onGround(map.tileset())
                : held;
    }

    /** After the ground's tileset was edited. Its regions stay filled, but ask for nodes of other numbers. */
    private LayeredMap onGround(Tileset edited) {
        Translation translation = new Translation(recipe.ground(), edited);
        Recipe moved = recipe.onGround(edited, name -> {
            int node = translation.node(recipe.ground().tree().find(name));
            if (node == MetaTree.NONE) {
                throw new BadInputException("The map's layers need \"" + name + "\", which that tileset lacks.");
            }
            return edited.tree().name(node);
        });
        Map<String, TileMap> maps = new HashMap<>();
        sheets.forEach((name, sheet) -> maps.put(name, sheet.map()));
        return of(restored(
                                moved,
                                maps,
                                hidden,
                                (stage, parcel) -> sheet(recipe.stage(stage).sheet())
                                        .parcelAt(stage, parcel.first())
                                        .map(old -> parcel.with(old.roll(), old.fellBack()))
                                        .orElse(parcel))
                        .settings())
                .orElseThrow();
    }

    /** With these regions filled again, and all that follows from that or from changes to these sheets. */
    LayeredMap assembled(Set<String> edited, BiPredicate<Stage, Parcel> isStale, BooleanSupplier cancelled) {
        return withSheets(new Assembly(
                        this,
                        edited,
                        isStale,
                        new Finisher(Order.AUTO, cancelled),
                        Runtime.getRuntime().availableProcessors())
                .run());
    }

    LayeredMap assembled(Set<String> edited, BiPredicate<Stage, Parcel> isStale) {
        return assembled(edited, isStale, () -> false);
    }

    @Override
    public LayeredMap following(TileMap map, BooleanSupplier cancelled) {
        TileMap known = sheet(active).map();
        boolean leads = recipe.stagesOn(active).stream()
                .anyMatch(stage -> !recipe.children(Optional.of(stage.name())).isEmpty());
        return map.tileset().equals(known.tileset()) && (!leads || map.hasCellsOf(known))
                ? this
                : holding(map).assembled(Set.of(active), (stage, parcel) -> false, cancelled);
    }

    /** With the sheet in hand taken in, and all others following it. It is finished first, unless it is the ground. */
    LayeredMap settled(TileMap map) {
        TileMap finished = active.equals(Stage.GROUND) || map.unfinishedCount() == 0
                ? map
                : new Finisher(Order.AUTO, () -> false).finish(map).map();
        return following(finished, () -> false).holding(finished);
    }

    LayeredMap activating(String sheet) {
        return new LayeredMap(recipe, sheets, sheet, hidden);
    }

    @Override
    public boolean holdsGround() {
        return active.equals(Stage.GROUND);
    }

    @Override
    public TileMap ground(TileMap map) {
        return holdsGround() ? map : settled(map).activating(Stage.GROUND).inHand();
    }

    @Override
    public int blank(int cell) {
        Sheet sheet = sheet(active);
        for (Stage stage : recipe.stagesOn(active)) {
            Optional<Parcel> parcel = sheet.parcelAt(stage.name(), cell);
            if (parcel.isPresent()) {
                int mix = holdsGround()
                        ? sheet.map().settings().numberOf(stage.filling().weightsByEdge())
                        : 0;
                return Sheet.laid(parcel.get().intentAt(cell), mix, stage.tileset());
            }
        }
        Stage first = recipe.stagesOn(active).get(0);
        return Sheet.laid(first.filling().neutralNode(), 0, first.tileset());
    }

    @Override
    public boolean isDue(TileMap map) {
        Sheet known = sheet(active);
        return known.parcels().isEmpty()
                || known.map().settings().seed() != map.settings().seed();
    }

    @Override
    public Completion regrown(TileMap map, Order order, int threads, BooleanSupplier cancelled) {
        long seed = map.settings().seed();
        LayeredMap start = holding(map)
                .changing((name, sheet) -> sheet.with(
                        sheet.map().withSettings(sheet.map().settings().withSeed(seed))));
        boolean all = isDue(map);
        Finisher finisher = new Finisher(order, cancelled);
        Assembly assembly = new Assembly(
                start, Set.of(active), (stage, parcel) -> all || stage.sheet().equals(active), finisher, threads);
        try {
            TileMap grown = start.withSheets(assembly.run()).inHand();
            return new Completion(
                    assembly.failure().map(Outcome.class::cast).orElse(new Outcome.Solved(finisher.repairs())), grown);
        } catch (CancellationException stopped) {
            return new Completion(new Outcome.GaveUp(Topology.NONE, "Stopped before the map was finished."), map);
        }
    }

    @Override
    public TileMap resized(TileMap map, Resize resize) {
        requireFlat(resize.topology());
        int scale = scaleOf(active);
        Topology ground = Topology.flat(
                resize.topology().width() * scale, resize.topology().height() * scale);
        return holding(map)
                .changing((name, sheet) -> new Sheet(
                        new Resize(
                                        coarsened(ground, scaleOf(name)),
                                        resize.dx() * scale / scaleOf(name),
                                        resize.dy() * scale / scaleOf(name))
                                .moved(sheet.map()),
                        Map.of()))
                .assembled(Set.of(), (stage, parcel) -> true)
                .inHand();
    }
}
