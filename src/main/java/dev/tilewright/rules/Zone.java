package dev.tilewright.rules;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.rule.Tiling;
import java.util.ArrayList;
import java.util.List;
import org.roaringbitmap.RoaringBitmap;

/** A part of a map to which a rule is confined. */
public sealed interface Zone {
    RoaringBitmap cells(Tiling map);

    /** Completes "The rule holds …". */
    String phrase();

    /** The same part of a map that was moved by so many cells. */
    default Zone movedBy(int dx, int dy) {
        return this;
    }

    /** Wherever this tile or meta-tile is painted. */
    record Painted(String name) implements Zone {
        @Override
        public RoaringBitmap cells(Tiling map) {
            int node = map.tileset().tree().require(name, "a map-wide rule");
            return Cells.where(map.topology().cells(), cell -> map.painted(cell) == node);
        }

        @Override
        public String phrase() {
            return "where " + name + " is painted";
        }
    }

    /** An outline that the designer drew, as rectangles that together cover it, on every floor. */
    record Drawn(List<Box> boxes) implements Zone {
        public Drawn {
            boxes = List.copyOf(boxes);
            if (boxes.isEmpty()) {
                throw new BadInputException("the area of the rule has no cells.");
            }
        }

        /** A rectangle for each stretch of a row. */
        public static Drawn of(Topology topology, RoaringBitmap cells) {
            List<Box> boxes = new ArrayList<>();
            for (int start = (int) cells.nextValue(0); start >= 0; ) {
                int end = (int) Math.min(cells.nextAbsentValue(start), start - topology.x(start) + topology.width());
                boxes.add(new Box(topology.x(start), topology.y(start), end - start, 1));
                start = (int) cells.nextValue(end);
            }
            return new Drawn(boxes);
        }

        @Override
        public RoaringBitmap cells(Tiling map) {
            return RoaringBitmap.or(
                    boxes.stream().map(box -> box.cells(map.topology())).iterator());
        }

        @Override
        public Drawn movedBy(int dx, int dy) {
            return new Drawn(boxes.stream()
                    .map(box -> new Box(box.x() + dx, box.y() + dy, box.width(), box.height()))
                    .toList());
        }

        @Override
        public String phrase() {
            Box bounds = boxes.stream().reduce(Box::union).orElseThrow();
            return "in the area at " + bounds.x() + "," + bounds.y();
        }
    }
}
