package dev.tilewright.core.tiles;

import java.util.List;

/**
 * What may stand along one edge of every map. The name of a meta-tile stands for all its terminals.
 *
 * @param side the {@link dev.tilewright.core.grid.Side} on which the map ends
 * @param tiles the cells on that edge lie under these
 * @param confined these stand nowhere but on an edge to which they are confined
 * @param wrapped whether it also holds on a map that wraps across that edge, as ground does
 */
public record Border(int side, List<String> tiles, List<String> confined, boolean wrapped) {
    public Border {
        tiles = List.copyOf(tiles);
        confined = List.copyOf(confined);
    }
}
