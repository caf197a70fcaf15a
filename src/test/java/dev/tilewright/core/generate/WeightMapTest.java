package dev.tilewright.core.generate;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Designs;
import dev.tilewright.testing.Maps;
import org.junit.jupiter.api.Test;

class WeightMapTest {
    @Test
    void aWeightMapHoldsForItsTileInEveryScope() {
        Tileset forests = Designs.forests(true).compile();
        Topology grid = Topology.flat(20, 20);
        Settings settings = Settings.of(forests, 1)
                .withWeightMap(forests.tree().find("tree"), WeightMap.of(grid, cell -> grid.y(cell) < 10 ? 0 : 255));

        TileMap map = Maps.solved(TileMap.blank(forests, grid, settings));

        assertThat(Maps.holding(map, "tree")).hasSizeGreaterThan(50).allMatch(cell -> grid.y(cell) >= 10);
    }
}
