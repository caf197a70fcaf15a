package dev.tilewright.core.generate;

import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Topology;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/** Picks the generated cells to release when the search is stuck: more of them each time it sticks in the same place. */
final class Repair {
    private static final int NEIGHBOURHOOD = 8;
    private static final double GROWTH = 1.35;
    private static final int MOST_PATIENCE = 1 << 14;

    private final Choices choices;
    private final Rulebook rulebook;
    private final Topology topology;
    private final Blocks neighbourhoods;
    private final @Nullable RoaringBitmap scope;
    /** By neighbourhood, the radius last tried there. */
    private final Map<Integer, Double> radii = new HashMap<>();

    /** What to release, and how many decisions the search may then take back before it asks again. */
    record Plan(RoaringBitmap cells, int patience) {}

    Repair(Topology topology, Choices choices, Rulebook rulebook, @Nullable RoaringBitmap scope) {
        this.choices = choices;
        this.rulebook = rulebook;
        this.topology = topology;
        this.neighbourhoods = new Blocks(topology, NEIGHBOURHOOD);
        this.scope = scope;
    }

    Plan around(int trouble) {
        int x = topology.x(trouble);
        int y = topology.y(trouble);
        int z = topology.z(trouble);
        int radius = radii.merge(
                        neighbourhoods.of(trouble), 2.0, (last, unused) -> Math.min(Limits.CELLS, last * GROWTH))
                .intValue();
        RoaringBitmap cells = topology.box(x, y, z, radius);
        rulebook.addLinked(cells);
        if (scope != null) {
            cells.and(scope);
        }
        // Once there is no more to release, only a longer search can help.
        int spare = radius / Math.max(topology.width(), Math.max(topology.height(), topology.depth()));
        return new Plan(choices.among(cells), (int) Math.min(MOST_PATIENCE, 8 + radius + 64L * spare * spare));
    }
}
