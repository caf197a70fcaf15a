package dev.tilewright.workshop;

import static dev.tilewright.testing.Designs.beside;
import static dev.tilewright.testing.Designs.under;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.tiles.Adjacency;
import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTile.Child;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Designs;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DesignEditsTest {
    private static final String ROOT = MetaTree.ROOT;

    /** A meadow shown as "grass grass flower water", with the water transient. */
    private static Design meadow() {
        Design design = under(Designs.withTiles("grass", "flower", "water"), "meadow");
        design = ExampleEdits.addLayer(design, "meadow", ExampleLayer.blank(4, 2));
        design = ExampleEdits.paint(design, "meadow", 0, List.of(new Spot(0, 0), new Spot(1, 0)), new Mark("grass"));
        design = ExampleEdits.paint(design, "meadow", 0, List.of(new Spot(2, 0)), new Mark("flower"));
        return ExampleEdits.paint(
                design, "meadow", 0, List.of(new Spot(3, 0), new Spot(9, 9)), new Mark("water", true));
    }

    @Test
    void anExampleGivesRulesWeightsAndChildren() {
        Tileset tileset = meadow().compile();
        assertThat(tileset.metaTiles().get(0).children())
                .containsExactly(new Child("meadow", 1), new Child("water", 1));
        assertThat(tileset.metaTiles().get(1).children())
                .containsExactly(new Child("grass", 2), new Child("flower", 1));
        assertThat(tileset.adjacency().neighbours(0, Side.RIGHT).stream()).containsExactly(0, 1);
        assertThat(tileset.adjacency().neighbours(1, Side.RIGHT).stream()).containsExactly(2);
        assertThat(tileset.adjacency().pairs(Side.DOWN)).isZero();
    }

    @Test
    void aStatedWeightWinsOverTheCountUntilItIsTakenBack() {
        Design stated = TreeEdits.weight(meadow(), "meadow", "grass", 9);
        assertThat(stated.hierarchy().children("meadow")).contains(new Child("grass", 9));
        assertThat(TreeEdits.weight(stated, "meadow", "grass", Design.COUNTED)
                        .hierarchy()
                        .children("meadow"))
                .contains(new Child("grass", 2));
    }

    @Test
    void unlinkingKeepsTheRulesOfTheExample() {
        Design design = TreeEdits.unlink(meadow(), "meadow", "flower");
        assertThat(design.hierarchy().parents("flower")).containsExactly(ROOT);
        assertThat(design.pairs().allows(ROOT, "grass", Side.RIGHT, "flower")).isTrue();
    }

    @Test
    void aCycleIsRefusedWithItsPathWhetherLinkedOrPainted() {
        Design design = under(under(meadow(), "land", "meadow"), "world", "land");
        List<Spot> spot = List.of(new Spot(0, 1));
        String path = "meadow > world > land > meadow";
        assertThatThrownBy(() -> TreeEdits.link(design, "meadow", "world")).hasMessageContaining(path);
        assertThatThrownBy(() -> ExampleEdits.paint(design, "meadow", 0, spot, new Mark("world")))
                .hasMessageContaining(path);
        assertThatThrownBy(() -> TreeEdits.link(design, "meadow", ROOT)).hasMessageContaining("cycle");
        assertThat(ExampleEdits.paint(design, "meadow", 0, spot, new Mark("world", true))
                        .pairs()
                        .neighbours(ROOT, "grass", Side.DOWN))
                .containsExactly("grass", "flower");
    }

    @Test
    void aCopyIsPastedUnderTodaysNames() {
        ExampleLayer copy = meadow().layers("meadow").get(0).copy(1, 0, 3, 1);
        Design design = TreeEdits.remove(TreeEdits.rename(meadow(), "grass", "lawn"), List.of("flower"));
        design = ExampleEdits.addLayer(under(design, "park"), "park", ExampleLayer.blank(4, 4));
        assertThat(ExampleEdits.paste(design, "park", 0, copy, new Spot(1, 2))
                        .layers("park")
                        .get(0)
                        .marks())
                .isEqualTo(Map.of(new Spot(1, 2), new Mark("lawn"), new Spot(3, 2), new Mark("water", true)));
    }

    @Test
    void edgesWithEqualSocketsTouch() {
        Design design = RuleEdits.socket(Designs.withTiles("a", "b", "c"), "a", Side.RIGHT, "road");
        design = RuleEdits.socket(RuleEdits.socket(design, "b", Side.LEFT, "road"), "c", Side.LEFT, "river");
        Adjacency adjacency =
                RuleEdits.socket(design, "c", Side.UP, "road").compile().adjacency();
        assertThat(adjacency.allows(0, Side.RIGHT, 1)).isTrue();
        assertThat(adjacency.pairs(Side.RIGHT) + adjacency.pairs(Side.DOWN)).isEqualTo(1);
    }

    @Test
    void togglingTurnsOnePairRoundAndNoOther() {
        List<String> names = List.of("grass", "flower", "water");
        Design design = RuleEdits.allow(meadow(), beside(ROOT, ROOT, "water"));
        design = RuleEdits.forbid(design, beside(ROOT, "meadow", ROOT));
        Random random = new Random(1);
        for (int round = 0; round < 200; round++) {
            int tile = random.nextInt(3);
            int other = random.nextInt(3);
            int side = random.nextInt(Side.FLAT);
            Adjacency before = design.compile().adjacency();
            design = RuleEdits.toggle(design, ROOT, names.get(tile), side, names.get(other));
            Adjacency after = design.compile().adjacency();
            boolean was = before.allows(tile, side, other);
            assertThat(after.allows(tile, side, other)).isNotEqualTo(was);
            assertThat(after.pairs(Side.RIGHT) + after.pairs(Side.DOWN))
                    .isEqualTo(before.pairs(Side.RIGHT) + before.pairs(Side.DOWN) + (was ? -1 : 1));
        }
    }

    @Test
    void aDesignInTheMakingCanBeEdited() {
        Design bare = under(under(Design.empty("new"), "inner"), "outer", "inner");
        bare = RuleEdits.allow(bare, beside("outer", "inner", "inner"));
        assertThatThrownBy(bare::compile).isInstanceOf(BadInputException.class).hasMessageContaining("no tiles");
        Design design = TileEdits.add(bare, Designs.withTiles("a").tiles());
        assertThat(design.compile().metaTiles()).extracting(MetaTile::name).containsExactly(ROOT);
        assertThat(Design.of(design.compile())).isEqualTo(design);
    }

    @Test
    void badEditsAreRefusedInWords() {
        Design design = meadow();
        Tile large = new Tile("large", new Art(Picture.filled(2, 2, 0)));
        assertThatThrownBy(() -> TreeEdits.rename(design, "grass", "meadow")).hasMessageContaining("already");
        assertThatThrownBy(() -> TreeEdits.rename(design, "grass", " ")).hasMessageContaining("empty");
        assertThatThrownBy(() -> TreeEdits.remove(design, List.of(ROOT))).hasMessageContaining("root cannot");
        assertThatThrownBy(() -> TreeEdits.link(design, "grass", "water")).hasMessageContaining("no meta-tile");
        assertThatThrownBy(() -> TileEdits.add(design, List.of(large))).hasMessageContaining("one size");
    }

    @Test
    void picturesAreCutAgainFromChangedArt() {
        Origin origin = new Origin("sheet.png", 1, 0, 2, 1, Flips.NONE.mirrored());
        Design design =
                TileEdits.add(Design.empty("art"), List.of(new Tile("a", new Art(Picture.filled(2, 1, 0), origin))));
        assertThat(TileEdits.reload(design, "sheet.png", new Picture(3, 1, new int[] {1, 2, 3}))
                        .tiles()
                        .get(0)
                        .picture())
                .isEqualTo(new Picture(2, 1, new int[] {3, 2}));
        assertThatThrownBy(() -> TileEdits.reload(design, "sheet.png", Picture.filled(2, 1, 0)))
                .hasMessageContaining("too small");
    }
}
