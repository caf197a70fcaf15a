package dev.tilewright.editor.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Motion;
import dev.tilewright.core.edit.Resize;
import dev.tilewright.core.edit.Template;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.WeightMap;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Voxels;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.VoxelMaps;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roaringbitmap.RoaringBitmap;

class FloorsTest {
    private static final Topology GRID = Topology.solid(12, 10, 5);

    private final Desk desk = new Desk(Maps.blank(Hamlet.tileset(), GRID, 1));

    @AfterEach
    void close() {
        desk.close();
    }

    private Desk on(int floor, int reach) {
        return desk.then(() -> {
            desk.bench.floors.current.set(floor);
            desk.bench.floors.reach.set(reach);
        });
    }

    private static RoaringBitmap block(int left, int top, int right, int bottom, int lowest, int highest) {
        return Cells.where(
                GRID.cells(),
                cell -> GRID.x(cell) >= left
                        && GRID.x(cell) <= right
                        && GRID.y(cell) >= top
                        && GRID.y(cell) <= bottom
                        && GRID.z(cell) >= lowest
                        && GRID.z(cell) <= highest);
    }

    private RoaringBitmap painted(String name) {
        TileMap map = desk.map();
        return Cells.where(
                GRID.cells(), cell -> map.painted(cell) == map.tileset().tree().find(name));
    }

    @ParameterizedTest
    @ValueSource(strings = {"brush", "line", "rectangle", "ellipse"})
    void aStrokeCoversItsFloorsAndIsCarriedFromBelow(String tool) {
        on(1, 2).pick("building").size(1).tool(tool).drag(2, 3, 5, 3);
        assertThat(painted("building")).isEqualTo(block(2, 3, 5, 3, 1, 2));
        assertThat(Hamlet.column(desk.map(), 4, 3))
                .startsWith("cellar", "wall", "wall")
                .contains("roof");
        Oracle.assertValid(desk.map());
    }

    @Test
    void aFillStaysOnItsFloorAndAStrokeEndsAtTheTop() {
        on(3, 1).pick("air").tool("fill").drag(2, 2);
        assertThat(painted("air")).isEqualTo(block(0, 0, 11, 9, 3, 3));
        assertThat(on(3, 4).tool("lasso").drag(1, 1, 3, 1, 3, 2, 1, 2).selection())
                .isEqualTo(block(1, 1, 3, 2, 3, 4));
    }

    @Test
    void locksAndWeightsGoOnTheSameFloors() {
        on(2, 2).size(1).tool("lock").drag(4, 4).pick("roof").tool("weight").drag(7, 7);
        TileMap map = desk.map();
        WeightMap weights =
                map.settings().weightMap(map.tileset().tree().find("roof")).orElseThrow();
        assertThat(Cells.where(GRID.cells(), map::isLocked)).isEqualTo(block(4, 4, 4, 4, 2, 3));
        assertThat(Cells.where(GRID.cells(), cell -> weights.level(cell) > WeightMap.NEUTRAL))
                .isEqualTo(block(7, 7, 7, 7, 2, 3));
    }

    @Test
    void aStampKeepsItsFloorsAndTurnsAboutTheUpright() {
        on(1, 2).pick("building")
                .tool("rectangle")
                .drag(1, 1, 3, 1)
                .tool("select")
                .drag(1, 1, 3, 1);
        desk.command("edit.copy").command("edit.paste").command("stamp.turn");
        on(2, 1).drag(8, 6);
        assertThat(painted("building")).isEqualTo(RoaringBitmap.or(block(1, 1, 3, 1, 1, 2), block(8, 5, 8, 7, 2, 3)));
        assertThat(Hamlet.column(desk.map(), 8, 5)).containsExactly("cellar", "wall", "wall", "wall", "roof");
    }

    @Test
    void aTurnedStampTakesTheTurnedModule() {
        Voxels corner = VoxelMaps.drawn("r. ../.. .g");
        Topology grid = Topology.solid(2, 1, 1);
        TileMap map = VoxelMaps.of(grid, cell -> cell == 0 ? corner : VoxelMaps.drawn(".r ../.. g."));
        Template turned = Template.cut(map, RoaringBitmap.bitmapOf(0)).moved(Motion.TURN);
        assertThat(turned.map().node(0)).isEqualTo(map.node(1));
    }

    @Test
    void theFloorStaysOnAMapThatIsLowered() {
        on(4, 5).then(() -> desk.bench.perform("Resize", new Resize(Topology.solid(12, 10, 3), 0, 0)));
        assertThat(EventThread.read(() -> List.of(desk.bench.floors.current.get(), desk.bench.floors.reach.get())))
                .containsExactly(2, 3);
        Oracle.assertValid(desk.map());
    }
}
