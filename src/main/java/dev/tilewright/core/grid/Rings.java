package dev.tilewright.core.grid;

import java.util.ArrayList;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;

/** The cells around an area, ring by ring. Diagonal steps count as one, so the rings of a single cell are squares. */
public final class Rings {
    private final Topology topology;
    private final List<RoaringBitmap> rings = new ArrayList<>();
    private final RoaringBitmap reached;

    public Rings(Topology topology, RoaringBitmap area) {
        this.topology = topology;
        this.reached = area.clone();
        rings.add(area);
    }

    /** The cells at exactly this distance; at 0, the area itself. */
    public RoaringBitmap at(int distance) {
        while (rings.size() <= distance) {
            RoaringBitmap ring = rings.get(rings.size() - 1);
            for (int side = 0; side < topology.sides(); side += 2) {
                ring = widened(ring, side);
            }
            ring.andNot(reached);
            reached.or(ring);
            rings.add(ring);
        }
        return rings.get(distance);
    }

    /** The area with its rings up to this distance. */
    public RoaringBitmap within(int distance) {
        RoaringBitmap all = new RoaringBitmap();
        for (int ring = 0; ring <= distance && !at(ring).isEmpty(); ring++) {
            all.or(at(ring));
        }
        return all;
    }

    private RoaringBitmap widened(RoaringBitmap cells, int side) {
        RoaringBitmap wider = cells.clone();
        for (int cell : cells) {
            addIfOnMap(wider, topology.neighbour(cell, side));
            addIfOnMap(wider, topology.neighbour(cell, Side.opposite(side)));
        }
        return wider;
    }

    private static void addIfOnMap(RoaringBitmap cells, int cell) {
        if (cell != Topology.NONE) {
            cells.add(cell);
        }
    }
}
