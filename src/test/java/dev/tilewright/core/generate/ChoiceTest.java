package dev.tilewright.core.generate;

import static dev.tilewright.testing.Maps.share;
import static dev.tilewright.testing.Maps.solved;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.core.wave.Propagator;
import dev.tilewright.core.wave.Wave;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Tilesets;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.roaringbitmap.RoaringBitmap;

/** How weights turn into shares of the map. */
class ChoiceTest {
    private static final Topology GRID = Topology.flat(100, 100);
    private static final Offset<Double> ROUGHLY = within(0.02);

    private final Tileset island = Tilesets.island();
    private final MetaTree tree = island.tree();
    private final Settings usual = Settings.of(island, 1);

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 100})
    void aForestIsNineTenthsTreesHoweverManyKindsThereAre(int kinds) {
        List<String> trees =
                IntStream.range(0, kinds).mapToObj(i -> "tree " + i).toList();
        MetaTile anyTree = MetaTile.named("tree");
        for (String kind : trees) {
            anyTree = anyTree.child(kind, 1);
        }
        Tileset tileset = Tilesets.unruled(
                        Stream.concat(trees.stream(), Stream.of("grass")).toArray(String[]::new))
                .add(anyTree)
                .add(MetaTile.named("forest").child("tree", 9).child("grass", 1))
                .build();

        assertThat(share(solved(Maps.blank(tileset, GRID, 1)), "tree")).isCloseTo(0.9, ROUGHLY);
    }

    @ParameterizedTest
    @CsvSource({"false, 0.5", "true, 0.2"})
    void onlyAGroupLosesWeightWithItsTerminals(boolean group, double expected) {
        MetaTile pipe = MetaTile.named("pipe").child("fits", 1).child("never fits", 3);
        Tileset tileset = Tilesets.tiles("fits", "never fits", "floor")
                .addAll(Rule.beside(List.of("fits", "floor"), List.of("fits", "floor")))
                .add(group ? pipe.asGroup() : pipe)
                .build();

        assertThat(share(solved(Maps.blank(tileset, GRID, 1)), "pipe")).isCloseTo(expected, ROUGHLY);
    }

    @Test
    void aChildOfWeightZeroAppearsOnlyWhenPaintedOrForced() {
        assertThat(share(solved(Maps.blank(island, GRID, 1)), "house")).isZero();
        assertThat(share(solved(all("village", usual)), "house")).isPositive();
        assertThat(share(solved(all("lake", usual)), "sand")).isZero();

        int[] shore = {tree.find("water"), tree.root(), tree.find("grass")};
        TileMap forced = solved(TileMap.painted(island, Topology.flat(3, 1), usual, cell -> shore[cell]));
        assertThat(tree.name(forced.node(1))).isEqualTo("sand");
    }

    @Test
    void aWeightTurnedDownToZeroRemovesTheChild() {
        Settings noGrass = usual.withWeights(usual.weights().withEdge(edge("forest", "grass"), 0));

        assertThat(share(solved(all("forest", noGrass)), "tree")).isOne();
    }

    @Test
    void withAllWeightsTurnedDownToZeroTheTilesetsOwnHold() {
        Settings none = usual.withWeights(
                usual.weights().with(Map.of(edge("forest", "grass"), 0.0, edge("forest", "tree"), 0.0)));

        assertThat(share(solved(all("forest", none)), "tree")).isCloseTo(0.9, ROUGHLY);
    }

    @Test
    void childrenAllDeclaredAtZeroShareEvenly() {
        Tileset tileset = Tilesets.unruled("a", "b")
                .add(MetaTile.named(MetaTree.ROOT).child("a", 0).child("b", 0))
                .build();

        assertThat(share(solved(Maps.blank(tileset, GRID, 1)), "a")).isCloseTo(0.5, ROUGHLY);
    }

    @Test
    void aMixHoldsInItsOwnCellsOnly() {
        Settings settings = usual.withMix(Map.of(edge("forest", "tree"), 1.0));
        int forest = island.paths().bare(tree.find("forest"));

        TileMap map = solved(TileMap.of(island, GRID, settings, cell -> Cell.of(forest, cell % 2, false)));

        assertThat(treesIn(map, 0)).isCloseTo(0.9, ROUGHLY);
        assertThat(treesIn(map, 1)).isCloseTo(0.5, ROUGHLY);
    }

    @Test
    void biasScalesAnEdgeFromCellToCell() {
        int grass = edge("forest", "grass");
        Bias thrice = (cell, edge) -> edge == grass ? cell % 2 * 3 : 1;

        TileMap map = solved(all("forest", usual), Job.wholeMap(Order.AUTO).biasedBy(thrice.times(thrice)));

        assertThat(treesIn(map, 0)).isOne();
        assertThat(treesIn(map, 1)).isCloseTo(0.5, ROUGHLY);
    }

    @Test
    void entropyIsThatOfTheChoiceAtTheCurrentNode() {
        Wave wave = new Wave(island, GRID);
        new Propagator(wave).load(all("forest", usual)::state);

        assertThat(new Chooser(wave, usual, Job.wholeMap(Order.AUTO)).entropy(0))
                .isCloseTo(-0.9 * Math.log(0.9) - 0.1 * Math.log(0.1), within(0.001));
    }

    @Test
    void patchesKeepSharesAndClumpCells() {
        Tileset tileset = Tilesets.unruled("a", "b", "c")
                .add(MetaTile.named(MetaTree.ROOT)
                        .inPatchesOf(8)
                        .child("a", 1)
                        .child("b", 2)
                        .child("c", 5))
                .build();

        TileMap map = solved(Maps.blank(tileset, Topology.flat(256, 256), 1));

        assertThat(share(map, "a")).isCloseTo(0.125, within(0.03));
        assertThat(share(map, "b")).isCloseTo(0.25, within(0.03));
        assertThat(IntStream.range(1, map.topology().size()).filter(cell -> map.node(cell) != map.node(cell - 1)))
                .hasSizeLessThan(map.topology().size() / 4);
    }

    @ParameterizedTest
    @CsvSource({"true, 0.7, 1", "false, 0, 0.3"})
    void aRareChildLiesAlongTheOneBeforeItOnlyAsAHem(boolean hem, double least, double most) {
        MetaTile beach = MetaTile.named("beach").child("sand", 1);
        Tileset tileset = Tilesets.unruled("sea", "sand", "land")
                .add(MetaTile.named(MetaTree.ROOT)
                        .inPatchesOf(12)
                        .child("sea", 20)
                        .child("beach", 4)
                        .child("land", 76))
                .add(hem ? beach.asHem() : beach)
                .build();
        int width = 200;

        TileMap map = solved(Maps.blank(tileset, Topology.flat(width, width), 1));

        int[] sand = IntStream.range(2 * width, (width - 2) * width)
                .filter(cell -> map.node(cell) == tileset.tree().find("sand"))
                .toArray();
        long bySea = IntStream.of(sand)
                .filter(cell -> IntStream.of(-2, 2, -2 * width, 2 * width)
                        .anyMatch(
                                step -> map.node(cell + step) == tileset.tree().find("sea")))
                .count();
        assertThat(share(map, "sand")).isCloseTo(0.04, within(0.015));
        assertThat((double) bySea / sand.length).isBetween(least, most);
    }

    private TileMap all(String name, Settings settings) {
        return TileMap.painted(island, GRID, settings, cell -> tree.find(name));
    }

    private int edge(String parent, String child) {
        return tree.edge(tree.find(parent), tree.find(child));
    }

    private double treesIn(TileMap map, int parity) {
        RoaringBitmap half = Cells.where(GRID.cells(), cell -> cell % 2 == parity);
        return share(TileMap.of(island, GRID.maskedTo(half), map.settings(), map::state), "tree");
    }
}
