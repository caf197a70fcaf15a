package dev.tilewright.learn;

import static dev.tilewright.learn.Sketches.TOWN;
import static dev.tilewright.learn.Sketches.generate;
import static dev.tilewright.learn.Sketches.patterns;
import static dev.tilewright.learn.Sketches.rows;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.ChangeTileset;
import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Edits;
import dev.tilewright.core.edit.Fit;
import dev.tilewright.core.edit.Motion;
import dev.tilewright.core.edit.Report;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.edit.States;
import dev.tilewright.core.edit.Stroke;
import dev.tilewright.core.edit.Template;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Samples;
import dev.tilewright.testing.Dice;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Oracle;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.roaringbitmap.RoaringBitmap;

/** What the editor does with a lesson while a map is open. */
class EditingTest {
    private static final Topology GRID = Topology.flat(16, 12);

    @Test
    void learningAgainIsOneUndoStepThatKeepsTheMapAndItsSnapshots() {
        Lesson lesson = patterns(3, TOWN);
        Session session = new Session(new Document(generate(lesson, GRID, 1)));
        paint(session, RoaringBitmap.bitmapOf(GRID.cell(5, 5)), "p");
        session.perform("Snapshot", Edits.takeSnapshot("First"));
        TileMap before = session.draft().map();

        Tileset more = Learner.learn(lesson.withExample(0, Sketches.example("xooo oooo oooo oooo"))
                .withExample(lesson.examples().get(0)));
        assertThat(session.perform("Learn", new ChangeTileset(more)).message()).isEmpty();
        TileMap after = session.draft().map();
        assertThat(Samples.names(after)).isEqualTo(Samples.names(before));
        assertThat(after.painted(GRID.cell(5, 5))).isEqualTo(more.tree().find("p"));
        TileMap snapshot = session.draft().snapshots().get(0).map();
        assertThat(snapshot.tileset()).isSameAs(more);
        assertThat(Samples.names(snapshot)).isEqualTo(Samples.names(before));

        session.undo();
        assertThat(session.draft().map().tileset()).isSameAs(before.tileset());
        assertThat(Maps.states(session.draft().map())).isEqualTo(Maps.states(before));
    }

    @Test
    void whatIsNoLongerLearnedIsGeneratedAnewAndLostPaintIsReported() {
        Lesson lesson = patterns(3, TOWN);
        Session session = new Session(new Document(generate(lesson, GRID, 1)));
        paint(session, RoaringBitmap.bitmapOf(GRID.cell(5, 5)), "p");
        String before = String.join("", rows(session.draft().map()));

        Tileset dry = Learner.learn(lesson.withExample(0, Sketches.example(TOWN.replace('p', 'o'))));
        Report report = session.perform("Learn", new ChangeTileset(dry));
        assertThat(report.loosened()).containsExactly(GRID.cell(5, 5));
        Oracle.assertInvariant(session.draft().wave());
        assertThat(session.finish()).isEmpty();
        Oracle.assertValid(session.draft().map());
        String after = String.join("", rows(session.draft().map()));
        assertThat(IntStream.range(0, GRID.size()).filter(cell -> before.charAt(cell) != after.charAt(cell)))
                .allMatch(cell -> before.charAt(cell) == 'p');
    }

    @Property(seed = "1", tries = 60, shrinking = ShrinkingMode.OFF)
    void anAllowedStrokeHoldsAndChangesNothingAroundIt(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Topology grid = GRID.wrapping(dice.oneIn(2) ? Set.of(Axis.X, Axis.Y) : Set.of());
        Session session = new Session(new Document(generate(patterns(1 + dice.below(3), TOWN), grid, seed)));
        paint(session, dice.brush(grid), "o");
        TileMap before = session.draft().map();
        RoaringBitmap stroke = dice.brush(grid);
        stroke.add(dice.below(grid.size()));
        String letter = dice.oneOf(List.of("f", "p", "w"));
        paint(session, stroke, letter);

        Report report = session.perform(
                "Allow", Allowance.of(before, stroke, before.tileset().tree().find(letter)));
        TileMap after = session.draft().map();
        assertThat(report.message()).isEmpty();
        Oracle.assertValid(after);
        StringBuilder expected = new StringBuilder(String.join("", rows(before)));
        for (int cell : grid.cells()) {
            String painted = before.tileset().tree().name(before.painted(cell));
            assertThat(after.tileset().tree().name(after.painted(cell)))
                    .isEqualTo(stroke.contains(cell) ? letter : painted);
        }
        stroke.forEach((int cell) -> expected.setCharAt(cell, letter.charAt(0)));
        assertThat(String.join("", rows(after))).isEqualTo(expected.toString());
    }

    @Property(seed = "2", tries = 8, shrinking = ShrinkingMode.OFF)
    void amongManyPatternsTheWaveStillEqualsARecomputation(@ForAll long seed) {
        Dice dice = new Dice(seed);
        Example noise = Example.of(
                "noise", 10, 10, (x, y) -> Sketches.symbol(dice.oneIn(3) ? dice.oneOf(List.of('b', 'c')) : 'a'));
        Tileset tileset = Learner.learn(Lesson.ofPictures("noise", List.of(noise)));
        assertThat(tileset.adjacency().faceCount(Side.RIGHT)).isGreaterThan(100);
        Topology grid = Topology.flat(10, 10).wrapping(dice.oneIn(2) ? Set.of(Axis.X) : Set.of());
        Session session = new Session(new Document(Maps.blank(tileset, grid, seed)));
        for (int i = 0; i < 6; i++) {
            int node = tileset.tree().find(dice.oneOf(List.of("a", "b", "root")));
            session.perform("Stroke", new Stroke(dice.brush(grid), node, Fit.MAKE_ROOM));
            session.generate(dice.below(12));
            session.interrupt();
            Oracle.assertInvariant(session.draft().wave());
        }
    }

    @Test
    void allowingAStrokeSwitchesOnWhatItNeeds() {
        Lesson lesson = Sketches.pairs("aaa aba aaa");
        TileMap before = Maps.solved(
                TileMap.painted(Learner.learn(lesson), GRID, Settings.of(Learner.learn(lesson), 1), cell -> 0));
        for (Pattern pair : Learner.patterns(lesson)) {
            lesson = lesson.withPattern(pair.name(), pair.count() > 1);
        }
        Session session = new Session(new Document(before));
        session.perform("Learn", new ChangeTileset(Learner.learn(lesson)));
        session.perform("Allow", Allowance.of(session.draft().map(), RoaringBitmap.bitmapOf(GRID.cell(3, 3)), 1));
        assertThat(rows(session.draft().map()).get(3)).startsWith("aaabaaa");
    }

    @Test
    void aResultOrAPartOfItBecomesAnExample() {
        Lesson lesson = patterns(3, TOWN);
        TileMap map = generate(lesson, GRID, 1);
        assertThat(MapExamples.of("sketch", map)).isEqualTo(Sketches.example(String.join(" ", rows(map))));

        Example part = MapExamples.of("part", map, RoaringBitmap.bitmapOf(GRID.cell(4, 2), GRID.cell(5, 3)));
        assertThat(part.role()).isEqualTo(Example.Role.EXCERPT);
        assertThat(part.at(1, 1)).contains(Sketches.symbol(rows(map).get(3).charAt(5)));
        assertThat(part.isKnown(0, 1)).isFalse();
    }

    @Test
    void aPictureBecomesAMapThatIsPaintedAsFarAsItFits() {
        Tileset tileset = Learner.learn(patterns(3, TOWN));
        String letters = TOWN.replace(" ", "").replaceFirst("o", "?").replaceFirst("ff", "fp");
        int[] argb = letters.chars()
                .map(letter -> Sketches.symbol((char) letter).picture().argb(0, 0))
                .toArray();
        TileMap map = MapExamples.mapOf(new Picture(10, 8, argb), tileset, 1);
        assertThat(IntStream.range(0, argb.length)
                        .filter(cell -> map.painted(cell) != tileset.tree().find(letters.substring(cell, cell + 1))))
                .containsExactly(0, 23);
        assertThat(String.join(" ", rows(Maps.solved(map)))).isEqualTo(TOWN);
    }

    @ParameterizedTest
    @EnumSource(Motion.class)
    void aTurnedOrMirroredStampShowsThePictureMovedSo(Motion motion) {
        Tileset tileset = Learner.learn(patterns(3, TOWN));
        TileMap town = townOf(tileset);
        Template piece =
                Template.cut(town, Maps.box(town, 0, 0, 8, 5)).asTiles().moved(motion);
        Session session = new Session(new Document(Maps.solved(Maps.blank(tileset, GRID, 2))));
        States landing = piece.at(GRID, 8, 6, 0);
        assertThat(session.perform("Stamp", piece.stamp(8, 6, 0, landing.cells(), Fit.MAKE_ROOM))
                        .refused())
                .isEmpty();
        assertThat(session.finish()).isEmpty();

        String letters = String.join("", rows(session.draft().map()));
        String expected = switch (motion) {
            case TURN -> "oooooo owwwwo owffwo owffwo owwwwo oooooo oppooo oppooo oooooo";
            case MIRROR -> "ooooooooo oooowwwwo oooowffwo oppowffwo oppowwwwo ooooooooo";
            case FLIP -> "ooooooooo owwwwoppo owffwoppo owffwoooo owwwwoooo ooooooooo";
        };
        assertThat(landing.cells().stream().mapToObj(cell -> letters.substring(cell, cell + 1)))
                .containsExactly(expected.replace(" ", "").split(""));
    }

    @Test
    void aRefusalNamesAPatternByItsSymbol() {
        TileMap town = townOf(Learner.learn(patterns(3, TOWN)));
        Session session = new Session(new Document(town));
        int pond = town.node(town.topology().cell(6, 3));
        RoaringBitmap indoors = RoaringBitmap.bitmapOf(town.topology().cell(2, 2));
        assertThat(session.perform("Stroke", new Stroke(indoors, pond, Fit.FIT_IN))
                        .message())
                .startsWith("\"p\" pattern can't stand at ")
                .doesNotContainPattern("\\p{XDigit}{12}");
    }

    private static TileMap townOf(Tileset tileset) {
        String letters = TOWN.replace(" ", "");
        return Maps.solved(TileMap.painted(
                tileset,
                Topology.flat(10, 8),
                Settings.of(tileset, 1),
                cell -> tileset.tree().find(letters.substring(cell, cell + 1))));
    }

    private static void paint(Session session, RoaringBitmap cells, String name) {
        session.perform(
                "Stroke",
                new Stroke(cells, session.draft().map().tileset().tree().find(name), Fit.MAKE_ROOM));
        assertThat(session.finish()).isEmpty();
    }
}
