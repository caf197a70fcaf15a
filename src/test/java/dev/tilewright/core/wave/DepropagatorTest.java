package dev.tilewright.core.wave;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Tilesets;
import org.junit.jupiter.api.Test;
import org.roaringbitmap.RoaringBitmap;

class DepropagatorTest {
    private static final Topology GRID = Topology.flat(40, 40);
    private static final int MIDDLE = GRID.cell(20, 20);

    @Test
    void erasingTouchesOnlyTheCellsThatThePaintHadNarrowed() {
        Wave wave = paintedInTheMiddle(Tilesets.island(), "water");
        wave.drainChanged();

        new Depropagator(wave, new Propagator(wave)).restore(RoaringBitmap.bitmapOf(MIDDLE), cell -> Cell.BLANK);

        assertThat(wave.drainChanged().getCardinality()).isEqualTo(1 + 4 + 8);
        Oracle.assertInvariant(wave);
    }

    @Test
    void aNearbyReopeningStopsShortAndCanBeCompletedFromWhereItStopped() {
        Wave wave = paintedInTheMiddle(Tilesets.checkers(), "black");
        Depropagator depropagator = new Depropagator(wave, new Propagator(wave));
        wave.setState(MIDDLE, Cell.BLANK);

        RoaringBitmap unreached = depropagator.reopenNearby(RoaringBitmap.bitmapOf(MIDDLE));
        assertThat(wave.domains().size(wave.domain(0))).isOne();

        depropagator.reopen(unreached);
        Oracle.assertInvariant(wave);
    }

    private static Wave paintedInTheMiddle(Tileset tileset, String name) {
        Wave wave = new Wave(tileset, GRID);
        int paint = Cell.of(tileset.paths().bare(tileset.tree().find(name)), 0, false);
        assertThat(new Propagator(wave).load(cell -> cell == MIDDLE ? paint : Cell.BLANK))
                .isTrue();
        return wave;
    }
}
