package dev.tilewright.core.wave;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Oracle;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class SchemeTest {
    @Property(seed = "1", tries = 300)
    void everySchemeKeepsTheInvariantThroughChoicesRewindsAndErasing(@ForAll long seed, @ForAll Scheme scheme) {
        Dice dice = new Dice(seed);
        Wave wave = blank(dice, scheme);
        Propagator propagator = new Propagator(wave);

        for (int round = 0; round < 4; round++) {
            chooseSome(wave, propagator, dice);
            Oracle.assertInvariant(wave);
            new Depropagator(wave, propagator).restore(dice.brush(wave.topology()), cell -> Cell.BLANK);
            Oracle.assertInvariant(wave);
        }
    }

    @Property(seed = "2", tries = 300)
    void catchingUpOnSkippedCellsRestoresTheInvariantOrFindsARealDeadEnd(@ForAll long seed, @ForAll Scheme scheme) {
        Dice dice = new Dice(seed);
        Wave wave = blank(dice, scheme);
        Propagator propagator = new Propagator(wave);
        propagator.skipCellsWiderThan(1 + dice.below(wave.tileset().tree().terminalCount()));
        chooseSome(wave, propagator, dice);
        new Depropagator(wave, propagator).reopen(dice.brush(wave.topology()));

        if (propagator.catchUp()) {
            Oracle.assertInvariant(wave);
        } else {
            assertThat(new Propagator(new Wave(wave.tileset(), wave.topology())).load(wave::state))
                    .isFalse();
        }
    }

    private static Wave blank(Dice dice, Scheme scheme) {
        Tileset tileset = dice.tileset(2 + dice.below(scheme == Scheme.TABLES ? 63 : 200));
        Wave wave = new Wave(tileset, dice.topology(6), new Domains(tileset), scheme);
        Assume.that(new Propagator(wave).load(cell -> Cell.BLANK));
        return wave;
    }

    private static void chooseSome(Wave wave, Propagator propagator, Dice dice) {
        MetaTree tree = wave.tileset().tree();
        for (int tries = 0; tries < 30; tries++) {
            int cell = wave.nextUnfinished(dice.below(wave.topology().size()));
            if (cell != Topology.NONE) {
                int edge = tree.firstEdge(wave.node(cell)) + dice.below(tree.childCount(wave.node(cell)));
                int mark = wave.mark();
                if (!propagator.descend(cell, wave.tileset().paths().along(wave.path(cell), edge)) || dice.oneIn(5)) {
                    wave.rewindTo(mark);
                }
            }
        }
    }
}
