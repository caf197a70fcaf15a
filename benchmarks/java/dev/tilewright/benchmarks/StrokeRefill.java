package dev.tilewright.benchmarks;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;

/** A round dab of one of the root's children anywhere on a finished map, from the edit until every cell is filled again. */
final class StrokeRefill implements Case {
    private static final int RADIUS = 3;

    private final String tilesetName;
    private final Topology topology;
    private final List<Integer> brushes;
    private final Session session;

    StrokeRefill(String tilesetName, Tileset tileset, Topology topology) {
        MetaTree tree = tileset.tree();
        this.tilesetName = tilesetName;
        this.topology = topology;
        this.brushes = tree.edges(tree.root())
                .filter(edge -> tree.weights().edge(edge) > 0)
                .mapToObj(tree::child)
                .toList();
        this.session = new Session(new Document(Maps.solved(Maps.blank(tileset, topology, 0))));
    }

    @Override
    public String name() {
        return tilesetName + ", stroke of radius " + RADIUS + " on " + topology.width() + "x" + topology.height();
    }

    @Override
    public int seeds() {
        return 200;
    }

    @Override
    public Trial run(int seed) {
        Stroke stroke = stroke(seed);
        long start = System.nanoTime();
        Trial trial = new Trial(paint(stroke), System.nanoTime() - start);
        Oracle.assertValid(session.draft().map());
        undo();
        return trial;
    }

    Stroke stroke(int seed) {
        Dice dice = new Dice(seed);
        RoaringBitmap cells = disc(dice.below(topology.width()), dice.below(topology.height()));
        return new Stroke(cells, dice.oneOf(brushes), Fit.MAKE_ROOM);
    }

    /** False if the map could not be filled again. */
    boolean paint(Stroke stroke) {
        session.perform("Paint", stroke);
        return session.finish().isEmpty();
    }

    void undo() {
        session.undo();
    }

    private RoaringBitmap disc(int x, int y) {
        return Cells.where(
                topology.box(x, y, 0, RADIUS),
                cell -> Math.hypot(topology.x(cell) - x, topology.y(cell) - y) <= RADIUS + 0.5);
    }
}
