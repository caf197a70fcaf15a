package dev.tilewright.api;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Layered;
import dev.tilewright.core.edit.Snapshot;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.evolve.Fitness;
import dev.tilewright.evolve.Persona;
import dev.tilewright.evolve.Terrain;
import dev.tilewright.formats.Documents;
import dev.tilewright.formats.Exports;
import dev.tilewright.formats.PictureOptions;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.json.Json;
import dev.tilewright.formats.objects.ObjectsJson;
import dev.tilewright.formats.rules.MapRuleSyntax;
import dev.tilewright.layers.LayeredMap;
import dev.tilewright.layers.Stage;
import dev.tilewright.objects.MapObject;
import dev.tilewright.objects.ObjectLayer;
import dev.tilewright.objects.Shortfalls;
import dev.tilewright.rules.Connected;
import dev.tilewright.rules.Count;
import dev.tilewright.rules.Edging;
import dev.tilewright.rules.Range;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A map to paint and generate. Painting only records what is wanted; {@link #generate} finds tiles that fit it.
 *
 * <pre>{@code
 * Level level = Tiles.bundled("overworld").newLevel(64, 48);
 * level.paint("forest", 4, 4, 20, 12).generate(7).save(Path.of("map.png"));
 * }</pre>
 *
 * <p>Cells count from 0,0 at the top left, and one outside the level is an {@link IndexOutOfBoundsException}. An unknown
 * name is a {@link TilewrightException}. A level belongs to one thread at a time.
 */
public final class Level {
    private final Tiles tiles;
    private final Tileset tileset;
    private final Topology topology;
    private final List<Snapshot> snapshots;
    private final int[] states;
    /** Kept out of the settings, which are saved. */
    private final List<MapRule> ownRules = new ArrayList<>();

    private Settings settings;

    Level(Tiles tiles, Document document) {
        this.tiles = tiles;
        tileset = document.map().tileset();
        topology = document.map().topology();
        snapshots = document.snapshots();
        settings = document.map().settings();
        states = new int[topology.size()];
        Arrays.setAll(states, document.map()::state);
    }

    /**
     * Opens a {@code .twmap}, or a {@code .png} that carries one, as the editor and {@link #save} write it.
     *
     * @throws TilewrightException if the file cannot be read or is faulty
     */
    public static Level open(Path file) {
        Document document = TilewrightException.translating(() -> Documents.read(file));
        return new Level(new Tiles(document.map().tileset()), document);
    }

    /** The tileset that the level is made of. */
    public Tiles tiles() {
        return tiles;
    }

    /** In cells. */
    public int width() {
        return topology.width();
    }

    /** In cells. */
    public int height() {
        return topology.height();
    }

    /** 1 for a flat level. Floors count from 0 at the ground, which is the floor meant where none is given. */
    public int floors() {
        return topology.depth();
    }

    /** Asks for a tile or meta-tile in one cell. Painting {@code "root"} erases. Returns this level. */
    public Level paint(String name, int x, int y) {
        return paint(name, x, y, 1, 1);
    }

    /** Asks for a tile or meta-tile throughout a rectangle, in place of all that it held. Returns this level. */
    public Level paint(String name, int left, int top, int width, int height) {
        return paint(name, left, top, 0, width, height, 1);
    }

    /** Asks for a tile or meta-tile throughout a box that rises from one floor. Returns this level. */
    public Level paint(String name, int left, int top, int floor, int width, int height, int floors) {
        Objects.checkFromIndexSize(floor, floors, floors());
        Objects.checkFromIndexSize(left, width, width());
        Objects.checkFromIndexSize(top, height, height());
        int state = Cell.of(tileset.paths().bare(tiles.node(name)), 0, false);
        for (int z = floor; z < floor + floors; z++) {
            for (int y = top; y < top + height; y++) {
                Arrays.fill(states, topology.cell(left, y, z), topology.cell(left + width, y, z), state);
            }
        }
        return this;
    }

    /**
     * Sets how often a meta-tile becomes one of its children, relative to the others, from the next {@link #generate} on.
     * Weight 0 means "only when painted or forced". Returns this level.
     *
     * @throws TilewrightException if the two are not parent and child, or the weight is not from 0 to 1e12
     */
    public Level weigh(String parent, String child, double weight) {
        int edge = tiles.edge(parent, child);
        settings = TilewrightException.translating(() ->
                settings.withWeights(settings.weights().withEdge(edge, Weights.check(weight, parent + "/" + child))));
        return this;
    }

    /** Requires that all cells under the tile or meta-tile form one area. Returns this level. */
    public Level requireConnected(String name) {
        return adding(() -> List.of(new Connected(tiles.spelling(name))));
    }

    /**
     * Requires that from {@code min} to {@code max} cells lie under the tile or meta-tile. Returns this level.
     *
     * @throws TilewrightException if {@code min} is negative or above {@code max}
     */
    public Level requireCount(String name, int min, int max) {
        return adding(() -> List.of(Count.ofCells(tiles.spelling(name), new Range(min, max))));
    }

    /** Requires that the outermost cells lie under the tile or meta-tile. Returns this level. */
    public Level requireBorder(String name) {
        return adding(() -> List.of(new Edging(List.of(tiles.spelling(name)))));
    }

    /**
     * Requires any built-in rule, or a list of them, written as in a tileset: {@code {"rule": "apart", "tiles": "well",
     * "distance": 12}}. Returns this level.
     *
     * @throws TilewrightException if the text is faulty
     */
    public Level require(String json) {
        return adding(() -> MapRuleSyntax.read(Json.parse(json), Names.of(tileset.tree())));
    }

    /** Requires a rule of your own. Being code, it is not saved with the level. Returns this level. */
    public Level require(LevelRule rule) {
        ownRules.add(new OwnRule(Objects.requireNonNull(rule)));
        return this;
    }

    private Level adding(Supplier<List<MapRule>> rules) {
        settings = settings.withRules(joined(settings.rules(), TilewrightException.translating(rules)));
        return this;
    }

    private static List<MapRule> joined(List<MapRule> some, List<MapRule> others) {
        return Stream.concat(some.stream(), others.stream()).distinct().toList();
    }

    /** The map-wide rules that {@link #generate} keeps, in plain words. A new level has those of its tileset. */
    public List<String> rules() {
        return joined(settings.rules(), ownRules).stream()
                .map(MapRule::sentence)
                .toList();
    }

    /** Drops all map-wide rules, the tileset's too. Returns this level. */
    public Level clearRules() {
        ownRules.clear();
        settings = settings.withRules(List.of());
        return this;
    }

    /**
     * Fills every cell anew, keeping what is painted. The same tileset, paint, weights, rules and seed give the same tiles on
     * any machine. Interrupting the thread stops it. Returns this level.
     *
     * @throws NoMapException if no map exists or none was found; the level is then as it was
     */
    public Level generate(long seed) {
        return become(generated(seed));
    }

    private TileMap generated(long seed) {
        Completion completion = TilewrightException.translating(() -> filled(TileMap.of(
                tileset,
                topology,
                settings.withSeed(seed).withRules(joined(settings.rules(), ownRules)),
                cell -> Cell.released(states[cell], tileset.paths()))));
        if (completion.outcome() instanceof Outcome.Failure failure) {
            throw new NoMapException(failure.reason(), failure.proved());
        }
        return completion.map();
    }

    private Level become(TileMap map) {
        settings = map.settings().withRules(settings.rules());
        Arrays.setAll(states, map::state);
        return this;
    }

    /**
     * Breeds levels for a named persona of the simulated player, such as {@code "sniper"}, and becomes the fittest. Paint and
     * rules hold, and a finished level takes part itself. Interrupting the thread stops it. Returns this level.
     *
     * @param walkable what the player can walk on, if not the meta-tile {@code walkable}
     * @throws NoMapException if no level was found; this one is then as it was
     */
    public Level evolve(String persona, int epochs, long seed, String... walkable) {
        return evolve(TilewrightException.translating(() -> Breeder.named(persona)), epochs, seed, walkable);
    }

    /** The same for weights on {@code novelty}, {@code safety}, {@code complexity}, {@code path} and {@code walkable}. */
    public Level evolve(Map<String, Double> weights, int epochs, long seed, String... walkable) {
        return evolve(TilewrightException.translating(() -> Breeder.weighing(weights)), epochs, seed, walkable);
    }

    /** The same for a fitness of your own. */
    public Level evolve(LevelFitness fitness, int epochs, long seed) {
        Objects.requireNonNull(fitness);
        return evolve(() -> Breeder.asking(fitness, TileMap.blank(tileset, topology, settings)), 1, epochs, seed);
    }

    private Level evolve(Persona persona, int epochs, long seed, String... walkable) {
        Terrain terrain = TilewrightException.translating(() -> walkable.length == 0
                ? Terrain.of(tileset)
                : new Terrain(tileset, Stream.of(walkable).map(tiles::spelling).toList(), List.of()));
        // The user's rules are promised the calling thread.
        int threads = ownRules.isEmpty() ? Runtime.getRuntime().availableProcessors() : 1;
        return evolve(() -> persona.judge(terrain, topology), threads, epochs, seed);
    }

    private Level evolve(Supplier<Fitness> judges, int threads, int epochs, long seed) {
        TileMap now = TileMap.of(
                tileset, topology, settings.withRules(joined(settings.rules(), ownRules)), cell -> states[cell]);
        TileMap start = now.unfinishedCount() == 0 ? now : generated(seed);
        return become(TilewrightException.translating(() -> Breeder.fittest(start, judges, threads, epochs, seed)));
    }

    /** A recipe is asked even if the seed is the one it last had, so that the result does not depend on earlier calls. */
    private static Completion filled(TileMap start) {
        BooleanSupplier cancelled = Thread.currentThread()::isInterrupted;
        return Layered.of(start.settings())
                .map(layers ->
                        layers.regrown(start, Order.AUTO, Runtime.getRuntime().availableProcessors(), cancelled))
                .orElseGet(() -> Completion.of(start, Job.wholeMap(Order.AUTO), cancelled));
    }

    /**
     * On a level from a {@link LevelRecipe}, the tile that the plan or decoration of this name has over the cell. It is empty
     * outside that generator's regions, and before the level is generated.
     *
     * @throws TilewrightException if the level has no such plan or decoration
     */
    public Optional<String> tileAt(String layer, int x, int y) {
        Objects.checkIndex(x, width());
        Objects.checkIndex(y, height());
        LayeredMap layers = TilewrightException.translating(() -> LayeredMap.of(settings)
                .filter(all -> !layer.equals(Stage.GROUND) && all.sheets().containsKey(layer))
                .orElseThrow(() -> new BadInputException(
                        "the level has no plan or decoration named " + Names.quote(layer) + ".")));
        TileMap map = layers.sheet(layer).map();
        int cell = map.topology().cell(x / layers.scaleOf(layer), y / layers.scaleOf(layer));
        return layers.sheet(layer)
                .parcelAt(layer, cell)
                .map(region -> map.tileset().tree().name(map.node(cell)));
    }

    /** The name of the cell's tile; empty while it has none. */
    public Optional<String> tileAt(int x, int y) {
        return tileAt(x, y, 0);
    }

    /** As {@link #tileAt(int, int)}, on any floor. */
    public Optional<String> tileAt(int x, int y, int floor) {
        int node = node(x, y, floor);
        return tileset.tree().isTerminal(node) ? Optional.of(tileset.tree().name(node)) : Optional.empty();
    }

    /** Whether the cell has a tile that is, or lies under, the tile or meta-tile of this name. */
    public boolean liesUnder(int x, int y, String name) {
        return liesUnder(x, y, 0, name);
    }

    /** As {@link #liesUnder(int, int, String)}, on any floor. */
    public boolean liesUnder(int x, int y, int floor, String name) {
        int wanted = tiles.node(name);
        int node = node(x, y, floor);
        return tileset.tree().isTerminal(node) && tileset.tree().liesUnder(node, wanted);
    }

    /**
     * Asks for the kinds of object in a JSON file, in place of any that the level had. The next {@link #generate} places
     * them. Returns this level.
     *
     * @throws TilewrightException if the file cannot be read or is faulty
     */
    public Level loadObjects(Path file) {
        settings = settings.withOverlay(TilewrightException.translating(() -> ObjectsJson.read(file, tileset)));
        return this;
    }

    /** The objects on the level, as it was opened or last generated. */
    public List<LevelObject> objects() {
        return ObjectLayer.of(settings).on(topology).stream()
                .map(each -> new LevelObject(
                        each.id(),
                        each.kind(),
                        each.at().x(),
                        each.at().y(),
                        each.anchor() == MapObject.FREE ? OptionalInt.empty() : OptionalInt.of(each.anchor())))
                .toList();
    }

    /** A sentence for each kind of object that is too few or misplaced; none if all is as asked. */
    public List<String> objectShortfalls() {
        return Shortfalls.of(ObjectLayer.of(settings), tileset);
    }

    private int node(int x, int y, int floor) {
        int cell = topology.cell(
                Objects.checkIndex(x, width()), Objects.checkIndex(y, height()), Objects.checkIndex(floor, floors()));
        return tileset.paths().end(Cell.path(states[cell]));
    }

    /**
     * Writes a {@code .png}, a {@code .csv} or a {@code .twmap}, whole or not at all. A level of voxels is also
     * written as {@code .vox} or {@code .glb}, and its picture is isometric.
     *
     * @throws TilewrightException for another extension, or if the file cannot be written
     */
    public void save(Path file) {
        save(file, 1);
    }

    /** As {@link #save(Path)}, with a picture enlarged this many times. */
    public void save(Path file, int scale) {
        save(file, scale, 0);
    }

    /** As {@link #save(Path, int)}, with the picture of a voxel level given this many quarter turns counter-clockwise. */
    public void save(Path file, int scale, int turn) {
        TilewrightException.translating(() -> {
            TileMap map = TileMap.of(tileset, topology, settings, cell -> states[cell]);
            Exports.write(new Document(map, snapshots), file, new PictureOptions(scale, true, turn), progress -> {});
            return this;
        });
    }
}
