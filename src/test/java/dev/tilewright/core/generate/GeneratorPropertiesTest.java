package dev.tilewright.core.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Domains;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import java.util.Optional;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.ShrinkingMode;

@PropertyDefaults(shrinking = ShrinkingMode.OFF)
class GeneratorPropertiesTest {
    @Property(seed = "1", tries = 3000)
    void onTinyGridsTheOutcomeAgreesWithBruteForce(@ForAll long seed, @ForAll Order order) {
        Dice dice = new Dice(seed);
        Tileset tileset = dice.tileset(2 + dice.below(9));
        TileMap start = TileMap.painted(
                tileset,
                dice.topology(4),
                Settings.of(tileset, seed),
                cell -> dice.oneIn(8) ? dice.node(tileset) : tileset.tree().root());

        Completion completion = Maps.complete(start, order);

        if (Oracle.canBeFinished(start)) {
            assertThat(completion.outcome()).isInstanceOf(Outcome.Solved.class);
            Oracle.assertValid(completion.map());
        } else {
            assertThat(completion.outcome()).isInstanceOf(Outcome.Impossible.class);
            assertThat(completion.map()).isSameAs(start);
        }
    }

    @Property(seed = "4", tries = 1500)
    void lockingUnfinishedCellsChangesNoOutcome(@ForAll long seed, @ForAll Order order) {
        Dice dice = new Dice(seed);
        TileMap blank = Maps.blank(dice.tileset(2 + dice.below(9)), dice.topology(5), seed);
        TileMap locked = TileMap.of(
                blank.tileset(), blank.topology(), blank.settings(), cell -> Cell.withLock(Cell.BLANK, true));

        assertThat(Maps.complete(locked, order).outcome())
                .isEqualTo(Maps.complete(blank, order).outcome());
    }

    @Property(seed = "2", tries = 400)
    void aRunStoppedAnywhereLeavesTheWaveAtRest(@ForAll long seed, @ForAll Order order) {
        Dice dice = new Dice(seed);
        TileMap start = Maps.blank(dice.tileset(), dice.topology(12), seed);
        Wave wave = load(start);
        Generator generator = new Generator(wave, start.settings(), Job.wholeMap(order));

        generator.run(dice.below(200));
        generator.stop();

        Oracle.assertInvariant(wave);
    }

    @Property(seed = "3", tries = 12)
    void compactingThePoolInMidRunChangesNothing(@ForAll long seed) {
        Dice dice = new Dice(seed);
        TileMap start = Maps.blank(dice.tileset(100), dice.topology(16), seed);
        Wave tidy = load(start);
        Wave cluttered = load(start);
        Domains pool = cluttered.domains();
        Job job = Job.wholeMap(Order.AUTO);
        Generator generator = new Generator(cluttered, start.settings(), job);

        dice.clutter(cluttered);
        Optional<Outcome> outcome = generator.run(Integer.MAX_VALUE);

        assertThat(cluttered.domains()).isNotSameAs(pool);
        assertThat(outcome).contains(new Generator(tidy, start.settings(), job).finish(() -> false));
        assertThat(cluttered.states()).isEqualTo(tidy.states());
        Oracle.assertInvariant(cluttered);
    }

    private static Wave load(TileMap map) {
        Wave wave = new Wave(map.tileset(), map.topology());
        Assume.that(new Propagator(wave).load(map::state));
        return wave;
    }
}
