package dev.tilewright.evolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.generate.Settings;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small levels whose scores were worked out on paper. */
class PlayerTest {
    private static final Tileset ARENA = Sources.tileset("arena");
    private static final Offset<Double> EXACT = Offset.offset(1e-12);
    private static final Map<Character, String> LEGEND = Map.of(
            'S',
            "spawn",
            '.',
            "floor",
            '1',
            "low block",
            '2',
            "high block",
            '#',
            "border",
            '>',
            "stairs east",
            '^',
            "stairs north",
            '}',
            "high stairs east");

    private static Player play(String... rows) {
        Topology grid = Topology.flat(rows[0].length(), rows.length);
        Player player = new Player(Terrain.of(ARENA), grid);
        player.play(TileMap.painted(
                ARENA,
                grid,
                Settings.of(ARENA, 0),
                cell -> ARENA.tree().find(LEGEND.get(rows[grid.y(cell)].charAt(grid.x(cell))))));
        return player;
    }

    @Test
    void aPlayerWhoIsWalledInMeetsNothingNewAndIsWhollySafe() {
        Player player = play("#2#", "1S#", "###");

        assertThat(player.score(Score.NOVELTY)).isZero();
        assertThat(player.score(Score.SAFETY)).isEqualTo(1);
        assertThat(player.score(Score.COMPLEXITY)).isZero();
        assertThat(player.score(Score.PATH)).isZero();
        assertThat(player.score(Score.WALKABLE)).isEqualTo(1.0 / 9);
    }

    @Test
    void twoCellsAreWalkedToAndFro() {
        Player player = play("####", "#S.#", "####");

        // 12 cells give 60 steps and a memory of 11. The first step is wholly new, and each other one is 2 steps old.
        assertThat(player.score(Score.NOVELTY)).isCloseTo((1 + 59 * 2.0 / 11) / 60, EXACT);
        // Either cell sees one other, and the level is 4 wide.
        assertThat(player.score(Score.SAFETY)).isCloseTo(1 / (1.0 / 16 + 1), EXACT);
        // The middle ray has one change, and those along the border have none.
        assertThat(player.score(Score.COMPLEXITY)).isCloseTo(Math.sqrt(1.0 / 3) / 16, EXACT);
        assertThat(player.visits(5)).isEqualTo(30);
    }

    @Test
    void aRingIsWalkedRoundAndRound() {
        Player player = play("#####", "#S..#", "#.2.#", "#...#", "#####");

        assertThat(player.route()).startsWith(6, 7, 8, 13, 18, 17, 16, 11, 6, 7).hasSize(126);
        // 125 steps and a memory of 22: seven are new, and the rest are 8 steps old.
        assertThat(player.score(Score.NOVELTY)).isCloseTo((7 + 118 * 8.0 / 22) / 125, EXACT);
        // The 62 even steps end in a corner, which sees 2 cells two ways. The 63 odd ones see 1 cell two ways.
        assertThat(player.score(Score.SAFETY))
                .isCloseTo((62 / (2 * Math.sqrt(2) / 20 + 1) + 63 / (2.0 / 20 + 1)) / 125, EXACT);
        assertThat(player.score(Score.PATH)).isEqualTo(4.0 / 25);
        assertThat(player.score(Score.WALKABLE)).isEqualTo(8.0 / 25);
    }

    @ParameterizedTest
    @CsvSource({"S.1.., 2", "S>1.., 3", "S>1}2, 5", "S^1.., 1", "S}2.., 1", ".>1S., 2"})
    void heightsAreCrossedOnlyByStairsFromFootToHead(String row, int reached) {
        assertThat(play(row).score(Score.WALKABLE)).isEqualTo(reached / 5.0);
    }

    @Test
    void oneSeesOverWhatIsNoHigherThanTheCellUnderfoot() {
        Player player = play("S>1.1.2.");

        // The stairs hide all from the spawn. From the stairs one sees 1 cell west and 4 east; from the block, 2 and 3.
        double expected = player.visits(0)
                + player.visits(1) / ((1 + 2.0) / 32 + 1)
                + player.visits(2) / ((Math.sqrt(2) + Math.sqrt(3)) / 32 + 1);
        assertThat(List.of(player.visits(0), player.visits(1), player.visits(2)))
                .containsExactly(10, 20, 10);
        assertThat(player.score(Score.SAFETY)).isCloseTo(expected / 40, EXACT);
    }
}
