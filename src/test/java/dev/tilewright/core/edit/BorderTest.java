package dev.tilewright.core.edit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Border;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Tilesets;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.roaringbitmap.RoaringBitmap;

class BorderTest {
    /** Sky over grass over soil, which is the ground. */
    private static final Tileset LAND = Tilesets.tiles("sky", "grass", "soil")
            .add(new Rule(Axis.X, List.of("root"), List.of("root")))
            .add(new Rule(Axis.Y, List.of("sky"), List.of("sky", "grass")))
            .add(new Rule(Axis.Y, List.of("grass", "soil"), List.of("soil")))
            .add(new Border(Side.DOWN, List.of("soil"), List.of("soil"), true))
            .build();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "sky | 4 | the map's bottom edge is kept for \"soil\".",
                "soil | 1 | it belongs only on the map's bottom edge.",
                "grass | 1 | what it needs around it does not fit with the map's bottom edge, which is kept for \"soil\".",
                "sky | 3 | what it needs around it does not fit with the map's bottom edge, which is kept for \"soil\"."
            })
    void aRefusedStrokeBlamesTheBorder(String tile, int row, String reason) {
        Topology grid = Topology.flat(4, 5);
        Session session = new Session(new Document(Maps.solved(Maps.blank(LAND, grid, 1))));
        Report report = session.perform(
                "Stroke",
                new Stroke(
                        RoaringBitmap.bitmapOf(grid.cell(2, row)), LAND.tree().find(tile), Fit.MAKE_ROOM));
        assertThat(report.message()).isEqualTo("\"" + tile + "\" can't stand at 2," + row + ": " + reason);
        Oracle.assertInvariant(session.draft().wave());
    }
}
