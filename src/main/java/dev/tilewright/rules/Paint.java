package dev.tilewright.rules;

import dev.tilewright.core.grid.Flood;
import dev.tilewright.core.rule.Tiling;
import java.util.Arrays;
import org.roaringbitmap.RoaringBitmap;

/**
 * Tells what a designer drew from what merely came with it. A painted room could turn into wall throughout and so keep a
 * rule, but its designer would rather hear that it is cut off.
 */
final class Paint {
    private static final int FILLED_ONE_IN = 4;

    private Paint() {}

    static boolean isOn(int cell, Tiling map) {
        return map.painted(cell) != map.tileset().tree().root() && !map.isLaid(cell);
    }

    /** Whether the group makes up a good part of some area of one paint. */
    static boolean shows(RoaringBitmap group, Tiling map) {
        return group.stream()
                .filter(cell -> isOn(cell, map))
                .map(map::painted)
                .distinct()
                .boxed()
                .flatMap(paint -> Flood.of(map.topology(), cell -> map.painted(cell) == paint).groupsAt(group).stream())
                .anyMatch(area -> Arrays.stream(area).filter(group::contains).count() * FILLED_ONE_IN >= area.length);
    }
}
