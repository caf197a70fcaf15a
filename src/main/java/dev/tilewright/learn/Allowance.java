package dev.tilewright.learn;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.ChangeTileset;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.edit.Translation;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Paths;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.roaringbitmap.RoaringBitmap;

/**
 * "Allow what I just painted": adds a stroke, with the tiles that stood around it, to the examples. Afterwards the map is
 * as it was before the stroke, with the stroke on it and nothing else visibly changed.
 */
public final class Allowance {
    private final TileMap before;
    private final Topology topology;
    private final Lesson lesson;
    private final Reading reading;
    private final RoaringBitmap cells;
    private final Symbol symbol;

    private Allowance(TileMap before, RoaringBitmap stroke, int node) {
        this.before = before;
        this.topology = before.topology();
        this.lesson = Lesson.of(before.tileset())
                .orElseThrow(() -> new BadInputException("This tileset was not learned from examples."));
        this.reading = new Reading(before);
        this.cells = Cells.where(stroke, cell -> topology.contains(cell) && !Cell.isLocked(before.state(cell)));
        this.symbol = Optional.ofNullable(reading.symbol(node))
                .orElseThrow(() -> new BadInputException("Only a stroke of one tile or colour can be allowed."));
    }

    /**
     * The edit that does it. The lesson that it leads to is that of its tileset. What a border forbids stays forbidden.
     *
     * @param before the map as it was when the stroke began
     * @param stroke all the cells that were aimed at, refused or not
     * @throws BadInputException if the tileset was not learned, or the node is not one symbol
     */
    public static ChangeTileset of(TileMap before, RoaringBitmap stroke, int node) {
        Allowance allowance = new Allowance(before, stroke, node);
        Lesson lesson = allowance.extendedLesson();
        Tileset tileset = Learner.learn(lesson);
        TileMap after = allowance.redrawn(tileset, new Alphabet(lesson.symbols()));
        return new ChangeTileset(tileset, present -> after);
    }

    private @Nullable Symbol at(int x, int y) {
        return cells.contains(topology.find(x, y, 0)) ? symbol : reading.at(x, y);
    }

    private Lesson extendedLesson() {
        int reach = Math.max(1, lesson.patternSize() - 1);
        Example excerpt = reading.excerpt(
                "allowed " + symbol.name(), cells, reach, (x, y) -> isNearStroke(x, y, reach) ? at(x, y) : null);
        Lesson extended = lesson.withExample(excerpt);
        if (!lesson.switchedOff().isEmpty()) {
            for (Pattern needed :
                    Learner.patterns(extended.withOnlyExample(lesson.examples().size()))) {
                extended = extended.withPattern(needed.name(), true);
            }
        }
        return extended;
    }

    private boolean isNearStroke(int x, int y, int reach) {
        return RoaringBitmap.intersects(topology.box(x, y, 0, reach), cells);
    }

    /** The old map on the new tileset, each cell whose pattern covers some of the stroke holding the one that now fits. */
    private TileMap redrawn(Tileset tileset, Alphabet alphabet) {
        TileMap moved = new Translation(before.tileset(), tileset).map(before);
        MetaTree tree = tileset.tree();
        Paths paths = tileset.paths();
        int size = lesson.patternSize();
        return TileMap.of(tileset, topology, moved.settings(), cell -> {
            int x = topology.x(cell);
            int y = topology.y(cell);
            Symbol shown = at(x, y);
            if (shown == null || !isNearStroke(x, y, size - 1)) {
                return moved.state(cell);
            }
            int node = tree.find(shown.name());
            if (node == MetaTree.NONE) {
                return Cell.BLANK;
            }
            Grid window = Grid.of(size, size, (i, j) -> alphabet.numberOf(at(x + i, y + j)));
            int terminal = tree.find(alphabet.name(window));
            boolean painted = cells.contains(cell) || moved.painted(cell) != tree.root();
            int path = paths.bare(painted ? node : tree.root());
            for (int next : new int[] {node, terminal}) {
                int edge = tree.edge(paths.end(path), next);
                path = edge == MetaTree.NONE ? path : paths.along(path, edge);
            }
            return Cell.withPath(cells.contains(cell) ? Cell.BLANK : moved.state(cell), path);
        });
    }
}
