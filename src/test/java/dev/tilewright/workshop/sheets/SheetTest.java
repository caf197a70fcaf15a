package dev.tilewright.workshop.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.learn.TileGrid;
import dev.tilewright.testing.Pipes;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.RuleEdits;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.TileEdits;
import dev.tilewright.workshop.TreeEdits;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class SheetTest {
    private static final Picture BEND = Pipes.tile(Pipes.RIGHT + Pipes.UP);
    private static final Picture UNSEEN = Picture.filled(8, 8, 0x00123456);
    private static final TileGrid GRID = new TileGrid(8, 8, 1, 2);
    private static final Sheet SHEET = sheet(BEND, UNSEEN, BEND, Pipes.tile(0));
    private static final Design CUT = added(Design.empty("set"), SHEET.cut(GRID));

    private static Sheet sheet(Picture... tiles) {
        return new Sheet("pipe", "/pipe.png", Pipes.sheet(List.of(tiles), 2, 1, 2));
    }

    private static Design added(Design design, List<Tile> tiles) {
        return Intake.of(design, tiles).addTo(design);
    }

    @Test
    void emptyAndDuplicateTilesAreLeftOutUnlessWanted() {
        assertThat(CUT.tiles()).map(Tile::name).containsExactly("pipe 1", "pipe 4");
        assertThat(CUT.tiles()).map(Tile::picture).containsExactly(BEND, Pipes.tile(0));
        assertThat(added(CUT, SHEET.cut(GRID))).isEqualTo(CUT);
        assertThat(Intake.of(CUT, SHEET.cut(GRID), Set.of()).addTo(CUT).tiles())
                .map(Tile::name)
                .containsExactly("pipe 1", "pipe 4", "pipe 1 2", "pipe 2", "pipe 3", "pipe 4 2");
    }

    @Test
    void aGridThatHoldsNoTileOrTooManyIsRefused() {
        assertThatThrownBy(() -> SHEET.cut(new TileGrid(8, 30, 0, 0))).hasMessageContaining("no tile of 8x30");
        assertThatThrownBy(() -> new Sheet("big", "", Picture.filled(200, 200, -1)).cut(new TileGrid(1, 1, 0, 0)))
                .hasMessageContaining("limit");
    }

    @Test
    void turnsAreGroupedInTheTilesPlaceAndTakeItsSocketsAlong() {
        Design design = TreeEdits.weight(TreeEdits.addMetaTile(CUT, "works", "root"), "works", "pipe 1", 5);
        design = RuleEdits.socket(design, "pipe 1", Side.RIGHT, "out");
        design = Turns.add(design, List.of("pipe 1", "pipe 4"), Flips.ALL);

        assertThat(design.hierarchy().children("works")).containsExactly(new MetaTile.Child("pipe 1", 5));
        assertThat(design.hierarchy().children("root"))
                .map(MetaTile.Child::name)
                .containsExactly("works", "pipe 4");
        assertThat(design.hierarchy().children("pipe 1"))
                .map(MetaTile.Child::name)
                .containsExactly("pipe 1 0", "pipe 1 1", "pipe 1 2", "pipe 1 3");
        Tile left = design.tile("pipe 1 1").orElseThrow();
        assertThat(left.picture()).isEqualTo(Pipes.tile(Pipes.UP + Pipes.LEFT));
        assertThat(left.sockets()).containsExactly("", "", "", "out");
    }

    @Test
    void laterTurnsJoinTheGroup() {
        Design mirrored = Turns.add(CUT, List.of("pipe 1"), List.of(Flips.NONE.mirrored()));
        Design all = Turns.add(mirrored, List.of("pipe 1 0", "pipe 1 1"), Turns.QUARTERS);
        assertThat(all.metaTiles()).hasSameSizeAs(mirrored.metaTiles());
        assertThat(all.hierarchy().children("pipe 1")).hasSize(4);
    }

    @Test
    void anOblongTileIsNeverStoodOnEnd() {
        Sheet oblong = new Sheet("a", "/a.png", new Picture(3, 2, new int[] {-1, -2, -3, -4, -5, -6}));
        Design design = Turns.add(added(Design.empty("set"), List.of(oblong.asTile())), List.of("a"), Flips.ALL);
        assertThat(design.tiles()).hasSize(4).allMatch(tile -> tile.picture().width() == 3);
    }

    @Test
    void turnedTilesFollowTheirArt() {
        Design turned = Turns.add(CUT, List.of("pipe 1"), Turns.QUARTERS);
        Sheet redrawn = sheet(Pipes.tile(Pipes.RIGHT), UNSEEN, BEND, Pipes.tile(0));
        assertThat(TileEdits.reload(turned, SHEET.file(), redrawn.picture()).tile("pipe 1 1"))
                .map(Tile::picture)
                .contains(Pipes.tile(Pipes.UP));
    }
}
