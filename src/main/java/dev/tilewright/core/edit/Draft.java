package dev.tilewright.core.edit;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.generate.Bias;
import dev.tilewright.core.generate.Generator;
import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Rings;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Depropagator;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** The document while it is being worked on: what an {@link Edit} changes. It belongs to one thread. */
public final class Draft {
    private static final int WET_REACH = 3;

    private Wave wave;
    private Settings settings;
    private List<Snapshot> snapshots;
    private @Nullable Job refill;
    private final RoaringBitmap wet = new RoaringBitmap();
    private int wetInk;

    Draft(Document document) {
        TileMap map = document.map();
        wave = load(map);
        settings = map.settings();
        snapshots = document.snapshots();
    }

    private static Wave load(TileMap map) {
        Wave wave = new Wave(map.tileset(), map.topology());
        if (!new Propagator(wave).load(map::state)) {
            throw new BadInputException(Completion.whyNot(map, wave).reason());
        }
        return wave;
    }

    public Wave wave() {
        return wave;
    }

    public Settings settings() {
        return settings;
    }

    public List<Snapshot> snapshots() {
        return snapshots;
    }

    public Frame frame() {
        return new Frame(wave.tileset(), wave.topology(), settings, snapshots);
    }

    public TileMap map() {
        return TileMap.of(wave, settings);
    }

    public Document document() {
        return new Document(map(), snapshots);
    }

    void setSettings(Settings newSettings) {
        settings = newSettings;
    }

    void setSnapshots(List<Snapshot> newSnapshots) {
        snapshots = List.copyOf(newSnapshots);
    }

    /**
     * Takes another map, of any size.
     *
     * @throws BadInputException if its cells contradict each other, in which case nothing has changed
     */
    void replace(TileMap map) {
        wave = load(map);
        settings = map.settings();
        dry();
    }

    /** The state of a cell without the designer's paint. */
    int blank(int cell) {
        return settings.layering() instanceof Layered layers ? layers.blank(cell) : Cell.BLANK;
    }

    /** Has the layers below this one follow it. */
    void leadLayers(BooleanSupplier cancelled) {
        Layered.of(settings).ifPresent(layers -> settings = settings.withLayering(layers.following(map(), cancelled)));
    }

    /** Takes the map that the layers' recipe makes of this one. */
    void regrow(Layered layers, TileMap map) {
        replace(layers.regrown(map, Order.AUTO, Runtime.getRuntime().availableProcessors(), () -> false)
                .map());
    }

    /** Gives cells states that are known to fit, such as looser ones. */
    void restore(RoaringBitmap cells, IntUnaryOperator stateAt) {
        new Depropagator(wave, new Propagator(wave)).restore(cells, stateAt);
    }

    /** Changes each unlocked one of the cells to a looser state. Returns those that it did change. */
    RoaringBitmap loosen(RoaringBitmap cells, IntUnaryOperator looser) {
        RoaringBitmap changing = Cells.where(unlocked(cells), cell -> {
            int state = wave.state(cell);
            return looser.applyAsInt(state) != state;
        });
        restore(changing, cell -> looser.applyAsInt(wave.state(cell)));
        return changing;
    }

    /** Drops what was generated in the unlocked ones of the cells. */
    void release(RoaringBitmap cells) {
        Paths paths = wave.tileset().paths();
        loosen(cells, state -> Cell.released(state, paths));
    }

    RoaringBitmap unlocked(RoaringBitmap cells) {
        return Cells.where(cells, cell -> wave.topology().contains(cell) && !Cell.isLocked(wave.state(cell)));
    }

    /** Asks for these cells to be generated before any other, releasing none outside the scope. */
    void refill(RoaringBitmap cells, RoaringBitmap scope, int roll) {
        Job more = Job.part(cells, scope, roll);
        refill = refill == null ? more : refill.and(more);
    }

    /** The cells with those that a rule ties to them, such as their mirror images. */
    RoaringBitmap withLinked(RoaringBitmap cells) {
        RoaringBitmap linked = cells.clone();
        settings.rules().stream()
                .filter(MapRule::guidesSearch)
                .forEach(rule -> rule.keeper(wave).addLinked(linked));
        return linked;
    }

    /** Asks for the map-wide rules to be seen to, even if no cell is left to fill. */
    void mend() {
        refill = new Job(Order.AUTO, null, null, settings.rolls(), Bias.NONE);
    }

    boolean hasRefill() {
        return refill != null;
    }

    /** For the cells that were asked for first, or else for the whole map. */
    Generator newGenerator() {
        return new Generator(wave, settings, refill != null ? refill : Job.wholeMap(Order.AUTO));
    }

    void dropRefill() {
        refill = null;
    }

    /**
     * Adds a dab to the current drag. Returns its cells with those of earlier dabs nearby, which should be laid again so that
     * a drag gives what laying its whole shape at once would.
     *
     * @param ink tells drags apart within one undo step
     */
    RoaringBitmap dab(RoaringBitmap cells, int ink) {
        if (ink != wetInk) {
            wet.clear();
            wetInk = ink;
        }
        RoaringBitmap laid = RoaringBitmap.and(cells, wave.topology().cells());
        if (!wet.isEmpty()) {
            laid.or(RoaringBitmap.and(wet, new Rings(wave.topology(), laid).within(WET_REACH)));
        }
        wet.or(laid);
        return laid;
    }

    /** Whether the present drag has passed over the cell. */
    boolean isWet(int cell) {
        return wet.contains(cell);
    }

    boolean isWetWith(int ink) {
        return ink == wetInk && !wet.isEmpty();
    }

    /** Ends the current gesture: what comes next has nothing to do with it. */
    void dry() {
        wet.clear();
        refill = null;
    }
}
