package dev.tilewright.core.edit;

import dev.tilewright.core.generate.Job;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.rule.MapRule;
import dev.tilewright.core.rule.Survey;
import dev.tilewright.core.wave.Cell;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.roaringbitmap.RoaringBitmap;

/** Another way in which the map, or a part of it, could be filled in around what is painted and locked. */
public final class Futures {
    private Futures() {}

    /**
     * Makes one, on any thread. Each number from 1 up gives a different one.
     *
     * @param part the cells to fill anew, or none for the whole map from a later seed
     */
    public static Optional<TileMap> of(TileMap map, RoaringBitmap part, int number, BooleanSupplier cancelled) {
        Settings now = map.settings();
        Settings settings = part.isEmpty() ? now.withSeed(now.seed() + number) : now.rolledAgain(number);
        TileMap released = TileMap.of(
                map.tileset(),
                map.topology(),
                settings.withRules(kept(map)),
                cell -> part.isEmpty() || part.contains(cell)
                        ? Cell.released(map.state(cell), map.tileset().paths())
                        : map.state(cell));
        Job job = part.isEmpty() ? Job.wholeMap(Order.AUTO) : Job.part(part, part, settings.rolls());
        Completion completion = Completion.of(released, job, cancelled);
        return completion.outcome() instanceof Outcome.Solved
                ? Optional.of(completion
                        .map()
                        .withSettings(completion.map().settings().withRules(settings.rules())))
                : Optional.empty();
    }

    /** A rule that the map breaks is not asked of its futures, or paint that breaks it would leave none to choose from. */
    private static List<MapRule> kept(TileMap map) {
        List<MapRule> rules = map.settings().rules();
        return rules.isEmpty() || map.unfinishedCount() > 0
                ? rules
                : rules.stream()
                        .filter(rule -> rule.keeper(map)
                                .breaches(Survey.whole(map.topology()))
                                .isEmpty())
                        .toList();
    }
}
