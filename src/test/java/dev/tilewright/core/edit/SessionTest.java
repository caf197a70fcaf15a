package dev.tilewright.core.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import dev.tilewright.testing.Tilesets;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.roaringbitmap.RoaringBitmap;

class SessionTest {
    private final Topology grid = Topology.flat(24, 24);
    private final Tileset island = Tilesets.island();
    private final MetaTree tree = island.tree();
    private Session session = new Session(new Document(Maps.solved(Maps.blank(island, grid, 1))));

    @AfterEach
    void theWaveIsAtRest() {
        session.interrupt();
        Oracle.assertInvariant(session.draft().wave());
    }

    @Test
    void oneUndoTakesBackADragAndAllThatItCaused() {
        paint("oak", grid.cells(), Fit.MAKE_ROOM);
        int[] before = states();
        session.begin("Paint lake");
        for (int x = 5; x < 15; x++) {
            session.apply(new Stroke(grid.box(x, 10, 0, 2), tree.find("lake"), Fit.MAKE_ROOM));
            session.generate(10);
        }
        session.finish();
        int[] after = states();
        assertThat(Maps.share(map(), "lake")).isEqualTo(14.0 * 5 / grid.size());
        assertThat(session.standing().undo()).isEqualTo("Paint lake");

        session.undo();
        assertThat(states()).isEqualTo(before);
        session.redo();
        assertThat(states()).isEqualTo(after);
    }

    @Test
    void undoDoesNotSetTheGeneratorOff() {
        session.perform("Clear", Edits.clear());
        paint("lake", dot(3, 3), Fit.MAKE_ROOM);

        session.undo();

        assertThat(map().unfinishedCount()).isEqualTo(grid.size());
        assertThat(session.hasWork()).isFalse();
    }

    @Test
    void aStrokeIsFilledInBeforeTheRestOfTheMap() {
        session.perform("Clear", Edits.clear());
        RoaringBitmap stroke = grid.box(20, 20, 0, 1);
        session.perform("Paint", new Stroke(stroke, tree.find("forest"), Fit.MAKE_ROOM));

        session.generate(Integer.MAX_VALUE);

        assertThat(stroke.stream()).noneMatch(session.draft().wave()::isUnfinished);
        assertThat(map().unfinishedCount()).isEqualTo(grid.size() - 9);
    }

    @Test
    void makeRoomMovesGeneratedTilesAndLeavesTheRest() {
        paint("forest", grid.cells(), Fit.MAKE_ROOM);
        paint(MetaTree.ROOT, grid.box(10, 10, 0, 3), Fit.MAKE_ROOM);
        TileMap before = map();

        Report report = paint("water", dot(10, 10), Fit.MAKE_ROOM);

        assertThat(report).isEqualTo(Report.done());
        assertThat(RoaringBitmap.andNot(grid.cells(), grid.box(10, 10, 0, 2)).stream())
                .allMatch(cell -> map().state(cell) == before.state(cell));
    }

    @Test
    void makeRoomLoosensOlderPaintOnlyAsFarAsItMust() {
        paint("oak", grid.cells(), Fit.MAKE_ROOM);

        Report report = paint("house", dot(10, 10), Fit.MAKE_ROOM);

        assertThat(report.loosened().stream().mapToObj(grid::describe))
                .containsExactly("10,9", "9,10", "11,10", "10,11");
        assertThat(report.loosened().stream()).allMatch(cell -> map().painted(cell) == tree.find("forest"));
        assertThat(report.message()).isEqualTo("Older paint around 10,9 gave way to make room.");
    }

    @Test
    void fitInTakesTheNearestAncestorThatFitsAndSaysWhy() {
        paint("grass", grid.cells(), Fit.MAKE_ROOM);

        Report report = paint("water", dot(10, 10), Fit.FIT_IN);

        assertThat(tree.name(map().painted(grid.cell(10, 10)))).isEqualTo("lake");
        assertThat(report.refused()).isEqualTo(dot(10, 10));
        assertThat(report.message())
                .isEqualTo("\"water\" can't stand at 10,10: the \"grass\" you painted at 11,10 leaves no room for it.");
    }

    @Test
    void aStrokeThatContradictsItselfPlacesWhatFitsAndExplainsTheRest() {
        Report report = paint("house", grid.box(10, 10, 0, 1), Fit.MAKE_ROOM);

        assertThat(Maps.share(map(), "house")).isEqualTo(5.0 / grid.size());
        assertThat(report.refused().getCardinality()).isEqualTo(4);
        assertThat(report.message())
                .isEqualTo("\"house\" can't stand at 10,9: the \"house\" you painted at 11,9 needs \"grass\" to the"
                        + " left of it.");
    }

    @Test
    void anObjectionFollowsTheChainToThePaintThatIsInTheWay() {
        session.perform("Clear", Edits.clear());
        session.perform("Paint", new Stroke(dot(5, 5), tree.find("water"), Fit.MAKE_ROOM));

        assertThat(Objection.to(session.draft().wave(), grid.cell(5, 7), tree.find("oak")))
                .isEqualTo(new Objection(
                        List.of(grid.cell(5, 7), grid.cell(5, 6), grid.cell(5, 5)),
                        "\"oak\" can't stand at 5,7: the \"water\" you painted at 5,5 needs \"sand\" below it."));
    }

    @Test
    void regeneratingKeepsThePaintAndTheRestOfTheMap() {
        RoaringBitmap wood = grid.box(10, 10, 0, 4);
        paint("forest", wood, Fit.MAKE_ROOM);
        TileMap before = map();

        session.perform("Regenerate", Edits.regenerate(wood));
        session.finish();

        assertThat(grid.cells().stream().filter(cell -> map().state(cell) != before.state(cell)))
                .isNotEmpty()
                .allMatch(cell -> wood.contains(cell) && map().painted(cell) == tree.find("forest"));
    }

    @Test
    void aNewWeightRedoesOnlyTheChoicesBelowItsParent() {
        TileMap before = map();
        int oak = tree.edge(tree.find("tree"), tree.find("oak"));

        session.perform("Weight", Edits.reweigh(tree.weights().withEdge(oak, 0)));
        session.finish();

        assertThat(Maps.share(before, "oak")).isPositive();
        assertThat(Maps.share(map(), "oak")).isZero();
        assertThat(Maps.share(map(), "tree")).isEqualTo(Maps.share(before, "tree"));
    }

    @Test
    void anEditThatCannotBeFinishedIsTakenBackWithoutTrace() {
        Tileset tileset = Tilesets.unruled("plain")
                .add(Tilesets.checkers().terminals().get(0))
                .add(Tilesets.checkers().terminals().get(1))
                .addAll(Rule.beside(List.of("black"), List.of("white")))
                .add(MetaTile.named("checks").child("black", 1).child("white", 1))
                .build();
        Topology oddRing = Topology.flat(5, 1).wrapping(Set.of(Axis.X));
        session = new Session(new Document(Maps.solved(Maps.blank(tileset, oddRing, 1))));
        int[] before = states();

        session.perform("Paint", new Stroke(oddRing.cells(), tileset.tree().find("checks"), Fit.MAKE_ROOM));

        assertThat(session.finish())
                .get()
                .extracting(Outcome.Failure::reason)
                .asString()
                .startsWith("The edit was taken back: no tiles were found that fit around ");
        assertThat(states()).isEqualTo(before);
        assertThat(session.standing()).isEqualTo(new Standing("", "", 0));
    }

    @Test
    void anEditThatThrowsTakesItsWholeStepBack() {
        int[] before = states();
        paint("lake", grid.box(5, 5, 0, 2), Fit.MAKE_ROOM);

        assertThatThrownBy(() -> session.apply(draft -> {
                    throw new BadInputException("No.");
                }))
                .hasMessage("No.");

        assertThat(states()).isEqualTo(before);
    }

    private Report paint(String name, RoaringBitmap cells, Fit fit) {
        Report report = session.perform("Paint", new Stroke(cells, tree.find(name), fit));
        assertThat(session.finish()).isEmpty();
        Oracle.assertValid(map());
        return report;
    }

    private RoaringBitmap dot(int x, int y) {
        return RoaringBitmap.bitmapOf(grid.cell(x, y));
    }

    private TileMap map() {
        return session.draft().map();
    }

    private int[] states() {
        return session.draft().wave().states();
    }
}
