package dev.tilewright.workshop;

import static dev.tilewright.testing.Designs.beside;
import static dev.tilewright.testing.Designs.under;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.Weights;
import dev.tilewright.testing.Designs;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ScopedRulesTest {
    private static final String ROOT = MetaTree.ROOT;

    /** The same trees, with a rule for everywhere and a ban within "forest". */
    private static Design byBan() {
        Design design = RuleEdits.retract(Designs.forests(true), beside("dense-forest", "tree", "tree"));
        return RuleEdits.forbid(
                RuleEdits.allow(design, beside(ROOT, "tree", "tree")), beside("forest", "tree", "tree"));
    }

    static Stream<Design> forests() {
        return Stream.of(Designs.forests(false), Designs.forests(true), byBan());
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("forests")
    void inAnyOrderOfPaintingAndGeneratingNoTreeOfTheForestTouchesATree(Design design) {
        Tileset tileset = design.compile();
        int touching = 0;
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Session session = new Session(new Document(Maps.blank(tileset, Topology.flat(8, 8), seed)));
            for (int step = 0; step < 12; step++) {
                act(session, random);
                Oracle.assertInvariant(session.draft().wave());
            }
            session.resume();
            assertThat(session.finish()).isEmpty();
            TileMap map = session.draft().map();
            Oracle.assertValid(map);
            for (int cell = 0; cell < map.topology().size(); cell++) {
                if (isTree(map, cell) && touchesATree(map, cell)) {
                    assertThat(Designs.pathAt(map, cell)).as("seed %d", seed).doesNotContain("forest");
                    touching++;
                }
            }
        }
        assertThat(touching).as("trees that touch in the dense forest").isGreaterThan(40);
    }

    private static void act(Session session, Random random) {
        TileMap map = session.draft().map();
        int left = random.nextInt(8);
        int top = random.nextInt(8);
        var cells = Maps.box(map, left, top, left + random.nextInt(4), top + random.nextInt(4));
        int node = map.tileset()
                .tree()
                .find(List.of("forest", "dense-forest", "tree", "grass", ROOT).get(random.nextInt(5)));
        switch (random.nextInt(6)) {
            case 0 -> session.perform("Regenerate", Edits.regenerate(cells));
            case 1, 2 -> {
                session.resume();
                assertThat(session.generate(1 + random.nextInt(150))).isEmpty();
                session.interrupt();
            }
            default ->
                assertThat(session.perform("Paint", new Stroke(cells, node, Fit.MAKE_ROOM))
                                .refused()
                                .isEmpty())
                        .isTrue();
        }
    }

    private static boolean isTree(TileMap map, int cell) {
        return cell != Topology.NONE
                && map.tileset().tree().name(map.node(cell)).equals("tree");
    }

    private static boolean touchesATree(TileMap map, int cell) {
        return IntStream.range(0, Side.FLAT)
                .anyMatch(side -> isTree(map, map.topology().neighbour(cell, side)));
    }

    /** Whether the tile at the end of one way down from the root may have that of another to its right. */
    private static boolean touch(Tileset tileset, String way, String otherWay) {
        return tileset.adjacency().allows(end(tileset.tree(), way), Side.RIGHT, end(tileset.tree(), otherWay));
    }

    private static int end(MetaTree tree, String way) {
        int node = tree.root();
        for (String name : way.split("/", -1)) {
            node = tree.child(tree.edgeToNamesake(node, tree.find(name)));
        }
        return node;
    }

    @Test
    void scopesNestAndATileFromOutsideIsMeantWhereverItLies() {
        Design design = under(Designs.withTiles("grass", "wall", "water"), "yard", "grass", "wall");
        design = under(under(under(design, "village", "yard"), "ruin", "yard"), "coast", "village", "ruin");
        design = under(design, "inland", "village");
        design = RuleEdits.allow(design, beside("village", "grass", "wall"));
        Tileset tileset =
                RuleEdits.allow(design, beside("coast", "wall", "water")).compile();

        assertThat(touch(tileset, "coast/village/yard/grass", "inland/village/yard/wall"))
                .isTrue();
        assertThat(touch(tileset, "coast/ruin/yard/grass", "coast/village/yard/wall"))
                .isFalse();
        assertThat(touch(tileset, "coast/village/yard/grass", "coast/ruin/yard/wall"))
                .isFalse();
        assertThat(touch(tileset, "water", "coast/ruin/yard/wall")).isTrue();
        assertThat(touch(tileset, "water", "inland/village/yard/wall")).isFalse();
    }

    @Test
    void aScopeThatSharesNoTileNeedsNoClone() {
        Design design = under(under(Designs.withTiles("a", "b"), "here", "a"), "there", "b");
        Tileset tileset = RuleEdits.allow(design, beside("here", "a", "a")).compile();
        assertThat(tileset.terminals()).extracting(Terminal::name).containsExactly("a", "b");
        assertThat(touch(tileset, "here/a", "here/a")).isTrue();
    }

    @Test
    void aWeightOrPatchSizeHoldsInEveryScope() {
        MetaTree tree = Designs.forests(true).compile().tree();
        int dense = end(tree, "dense-forest/growth/plants");
        int wild = end(tree, "forest/growth/plants");
        Weights weights = tree.weights().withEdge(tree.firstEdge(dense), 7).withPatch(dense, 5);
        assertThat(wild).isNotEqualTo(dense);
        assertThat(weights.edge(tree.firstEdge(wild))).isEqualTo(7);
        assertThat(weights.patch(wild)).isEqualTo(5);
    }
}
