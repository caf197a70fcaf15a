package dev.tilewright.core.edit;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.generate.Layering;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Overlay;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.core.wave.Cell;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.roaringbitmap.RoaringBitmap;

/** The edits that need no class of their own. Painting is a {@link Stroke}, resizing a {@link Resize}. */
public final class Edits {
    /** The ink of a regenerating drag, which no state equals. */
    private static final int REROLL = -1;

    private Edits() {}

    /** Drops what was generated in the cells, keeps what was painted, and has them filled in differently. */
    public static Edit regenerate(RoaringBitmap cells) {
        return quietly(draft -> {
            if (!draft.isWetWith(REROLL)) {
                draft.setSettings(draft.settings().rolledAgain(1));
            }
            RoaringBitmap scope = draft.unlocked(draft.dab(cells, REROLL));
            draft.release(scope);
            draft.refill(scope, scope, draft.settings().rolls());
        });
    }

    /** Has the whole map generated anew from this seed, around what was painted. */
    public static Edit reseed(long seed) {
        return quietly(draft -> {
            draft.setSettings(draft.settings().withSeed(seed));
            Layered.of(draft.settings())
                    .ifPresentOrElse(
                            layers -> draft.regrow(layers, draft.map()),
                            () -> draft.release(draft.wave().topology().cells()));
        });
    }

    /** Locks or unlocks cells. Nothing releases, repaints or regenerates a locked cell. */
    public static Edit lock(RoaringBitmap cells, boolean locked) {
        return quietly(draft ->
                draft.restore(cells, cell -> Cell.withLock(draft.wave().state(cell), locked)));
    }

    /** Removes all that was painted or generated, except in locked cells. */
    public static Edit clear() {
        return quietly(draft -> Layered.of(draft.settings())
                .ifPresentOrElse(
                        layers -> draft.regrow(
                                layers,
                                draft.map()
                                        .withStates(cell -> draft.wave().isLocked(cell)
                                                ? draft.wave().state(cell)
                                                : layers.blank(cell))),
                        () -> draft.loosen(draft.wave().topology().cells(), state -> Cell.BLANK)));
    }

    /** Sets the map's weights, and has all that was generated below a changed parent generated again. */
    public static Edit reweigh(Weights weights) {
        return quietly(draft -> Layered.of(draft.settings())
                .filter(layers -> !layers.holdsGround())
                .ifPresentOrElse(
                        layers -> draft.regrow(
                                layers,
                                draft.map().withSettings(draft.settings().withWeights(weights))),
                        () -> reweigh(draft, weights, draft.wave().topology().cells())));
    }

    /** Sets the map's weights, but generates again only within these cells. */
    public static Edit reweigh(Weights weights, RoaringBitmap within) {
        return quietly(draft -> draft.refill(reweigh(draft, weights, within), within, 0));
    }

    /** Makes the map an ordinary one: its ground, on which all that its recipe asked for counts as painted. */
    public static Edit dropLayers() {
        return quietly(draft -> {
            TileMap ground = Layered.groundOf(draft.map());
            draft.replace(ground.withSettings(ground.settings().withLayering(Layering.NONE))
                    .withStates(cell -> Cell.withLaid(ground.state(cell), false)));
        });
    }

    private static RoaringBitmap reweigh(Draft draft, Weights weights, RoaringBitmap within) {
        Tileset tileset = draft.wave().tileset();
        BitSet parents = weights.parentsChangedFrom(draft.settings().weights(), tileset.tree());
        draft.setSettings(draft.settings().withWeights(weights));
        int[] cut = tileset.paths().cutAt(parents::get);
        return draft.loosen(within, state -> Cell.withPath(state, cut[Cell.path(state)]));
    }

    /**
     * Sets the map-wide rules, and has the map mended where it breaks them.
     *
     * @throws BadInputException when applied, if one makes no sense on the map
     */
    public static Edit setRules(List<MapRule> rules) {
        return quietly(draft -> {
            rules.forEach(
                    rule -> rule.withNames(draft.wave().tileset().tree()::known).keeper(draft.wave()));
            draft.setSettings(draft.settings().withRules(rules));
            draft.mend();
        });
    }

    /** Has the map mended wherever it breaks a rule, in other ways than were tried before. */
    public static Edit mend() {
        return quietly(draft -> {
            draft.setSettings(draft.settings().rolledAgain(1));
            draft.mend();
        });
    }

    /** Sets what stands on the tiles, given the settings at that time. */
    public static Edit overlay(Function<Settings, Overlay> overlay) {
        return quietly(draft -> {
            if (Layered.of(draft.settings())
                    .filter(layers -> !layers.holdsGround())
                    .isPresent()) {
                throw new BadInputException("Objects stand on the ground. Choose a ground layer first.");
            }
            draft.setSettings(draft.settings().withOverlay(overlay.apply(draft.settings())));
        });
    }

    public static Edit takeSnapshot(String name) {
        return quietly(draft -> changeSnapshots(draft, all -> all.add(new Snapshot(name, draft.map()))));
    }

    public static Edit renameSnapshot(Snapshot snapshot, String name) {
        return quietly(draft -> changeSnapshots(
                draft, all -> all.replaceAll(each -> each.equals(snapshot) ? new Snapshot(name, each.map()) : each)));
    }

    public static Edit deleteSnapshot(Snapshot snapshot) {
        return quietly(draft -> changeSnapshots(draft, all -> all.remove(snapshot)));
    }

    private static void changeSnapshots(Draft draft, Consumer<List<Snapshot>> change) {
        List<Snapshot> snapshots = new ArrayList<>(draft.snapshots());
        change.accept(snapshots);
        draft.setSnapshots(snapshots);
    }

    /** Replaces the map, with its size, seed and weights, as when a snapshot is restored. */
    public static Edit restore(TileMap map) {
        return quietly(draft -> draft.replace(map));
    }

    /** Replaces the map and its snapshots, which must share a tileset, with what is made of the present ones. */
    public static Edit convert(UnaryOperator<TileMap> map, UnaryOperator<TileMap> snapshot) {
        return quietly(draft -> {
            draft.replace(map.apply(draft.map()));
            changeSnapshots(
                    draft, all -> all.replaceAll(each -> new Snapshot(each.name(), snapshot.apply(each.map()))));
        });
    }

    private static Edit quietly(Consumer<Draft> change) {
        return draft -> {
            change.accept(draft);
            return Report.done();
        };
    }
}
