package dev.tilewright.layers;

import dev.tilewright.core.Chance;
import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.States;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Rings;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.roaringbitmap.RoaringBitmap;

/**
 * One region while it is filled: a window on its sheet that holds the region and a ring of neutral cells. It depends on
 * nothing but the region, the seed and what the designer painted, so sites can be filled in any order.
 */
final class Site {
    private static final int TRIES = 3;

    private final Filling filling;
    private final Parcel parcel;
    private final TileMap sheet;
    private final Topology window;
    private final RoaringBitmap inside;
    private final Settings settings;
    private final int mix;

    /** What became of a region: the states of its cells, in order. */
    record Harvest(Parcel parcel, States states) {}

    Site(Stage stage, Parcel parcel, TileMap sheet) {
        this.filling = stage.filling();
        this.parcel = parcel;
        this.sheet = sheet;
        int ring = Math.max(1, stage.tileset().patternSize() - 1);
        Box box = Box.around(sheet.topology(), parcel.cells()).grown(ring);
        Topology full = sheet.topology().window(box);
        this.inside = Cells.where(full.cells(), cell -> parcel.contains(full.inWhole(cell)));
        this.window = full.maskedTo(new Rings(full, inside).within(ring));
        Settings shared = sheet.settings();
        // On a sheet of its own, a stage's weights are the sheet's, where the designer can tune them.
        boolean sharesSheet = stage.role() == Role.GROUND;
        this.mix = sharesSheet ? shared.numberOf(filling.weightsByEdge()) : 0;
        this.settings = withFade(shared)
                .withSeed(Chance.mix(Chance.mix(shared.seed(), stage.name().hashCode()), parcel.roll()))
                .withWeights(sharesSheet ? filling.tuning(shared.weights()) : shared.weights())
                .withRules(filling.rules().stream()
                        .map(rule -> rule.movedBy(-window.wholeX(0), -window.wholeY(0)))
                        .toList());
    }

    private Settings withFade(Settings shared) {
        if (filling.border().isEmpty() || filling.border().get().fade() == 0) {
            return shared;
        }
        int node = filling.node(filling.border().get().tile());
        // On a small map the full fade would leave room for nothing else.
        int fade = Math.min(filling.border().get().fade(), Math.min(window.width(), window.height()) / 5);
        Rings inward = new Rings(window, outermost());
        WeightMap levels = shared.weightMap(node).orElse(WeightMap.neutral(sheet.topology()));
        for (int depth = 0; depth < fade; depth++) {
            WeightMap before = levels;
            int rise = (WeightMap.HIGHEST - WeightMap.NEUTRAL) * (fade - depth) / fade;
            levels = before.with(
                    RoaringBitmap.bitmapOf(
                            inward.at(depth).stream().map(window::inWhole).toArray()),
                    cell -> before.level(cell) + rise);
        }
        return shared.withWeightMap(node, levels);
    }

    private RoaringBitmap outermost() {
        return Cells.where(
                inside,
                cell -> IntStream.range(0, Side.FLAT).anyMatch(side -> !inside.contains(window.neighbour(cell, side))));
    }

    Harvest fill(Finisher finisher) {
        for (int attempt = 0;
                attempt < TRIES && parcel.size() >= filling.fallback().minimum();
                attempt++) {
            Completion done = finisher.finish(
                    start(settings.withSeed(Chance.mix(settings.seed(), attempt))), filling.steps(), inside);
            if (done.outcome() instanceof Outcome.Solved && isRingIntact(done.map())) {
                return harvest(done.map(), false);
            }
        }
        Completion plain = finisher.finish(
                allOf(filling.fallback().tile().map(filling::node).orElse(filling.neutralNode())));
        return harvest(plain.outcome() instanceof Outcome.Solved ? plain.map() : allOf(filling.neutralNode()), true);
    }

    private TileMap start(Settings tried) {
        int[] nodes = new int[window.size()];
        PrimitiveIterator.OfInt intents = parcel.intents().iterator();
        inside.forEach((int cell) -> nodes[cell] = intents.nextInt());
        RoaringBitmap free = inside.clone();
        BiConsumer<RoaringBitmap, String> lay = (cells, tile) -> {
            cells.forEach((int cell) -> nodes[cell] = filling.node(tile));
            free.andNot(cells);
        };
        filling.border().ifPresent(border -> lay.accept(outermost(), border.tile()));
        long seed = tried.seed();
        for (Planting planting : filling.plantings()) {
            seed = Chance.mix(seed, 0);
            lay.accept(planting.blocks(window, free, seed), planting.tile());
        }
        return mapOf(tried, cell -> nodes[cell]);
    }

    private TileMap allOf(int node) {
        return mapOf(settings.withRules(List.of()), cell -> node);
    }

    private TileMap mapOf(Settings used, IntUnaryOperator nodeAt) {
        Tileset tileset = sheet.tileset();
        int neutral = filling.neutralNode();
        return TileMap.of(tileset, window, used, cell -> {
            int state = sheet.state(window.inWhole(cell));
            if (Sheet.isDesigners(state, tileset)) {
                return Cell.released(state, tileset.paths());
            }
            // The ring outranks what the stage asks for, as the designer's paint does.
            return inside.contains(cell)
                    ? Sheet.laid(nodeAt.applyAsInt(cell), mix, tileset)
                    : Cell.of(tileset.paths().bare(neutral), 0, false);
        });
    }

    /** The ring gives way only to the designer. Otherwise the region has no map. */
    private boolean isRingIntact(TileMap map) {
        RoaringBitmap all = window.cells();
        int neutral = filling.neutralNode();
        return RoaringBitmap.andNot(all, inside).stream().allMatch(cell -> map.painted(cell) == neutral)
                || all.stream().anyMatch(cell -> Sheet.isDesigners(sheet.state(window.inWhole(cell)), sheet.tileset()));
    }

    private Harvest harvest(TileMap map, boolean fellBack) {
        return new Harvest(parcel.with(parcel.roll(), fellBack), States.of(inside, map::state));
    }
}
