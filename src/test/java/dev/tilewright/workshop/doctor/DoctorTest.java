package dev.tilewright.workshop.doctor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.testing.Tilesets;
import dev.tilewright.workshop.doctor.Finding.Kind;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DoctorTest {
    private static List<Rule> touch(String one, String other) {
        return Rule.beside(List.of(one), List.of(other));
    }

    private static TilesetBuilder meadow(String... tiles) {
        return Tilesets.tiles(tiles).addAll(touch("grass", "grass"));
    }

    @Test
    void groupsThatNeverMeetNeedTheTransitionThatIsNamed() {
        TilesetBuilder apart = meadow("flower", "grass", "bush", "wave", "water")
                .addAll(touch("grass", "flower"))
                .addAll(touch("grass", "bush"))
                .addAll(touch("water", "sea"))
                .add(MetaTile.named("sea").child("wave", 1).child("water", 1));
        assertThat(Doctor.examine(apart.build())).singleElement().satisfies(finding -> {
            assertThat(finding.message())
                    .isEqualTo("\"sea\" can never meet \"grass\" (with 2 more):"
                            + " a transition tile between \"water\" and \"grass\" is missing.");
            assertThat(finding.places()).containsExactly("water", "grass");
        });

        apart.add(Tilesets.tiles("shore").build().terminals().get(0))
                .addAll(touch("shore", "water"))
                .addAll(touch("shore", "grass"));
        assertThat(Doctor.examine(apart.build())).isEmpty();
    }

    @Test
    void aMetaTileThatCannotFillAnAreaIsToldWhichChildItLacks() {
        TilesetBuilder builder = meadow("grass", "oak")
                .addAll(touch("grass", "oak"))
                .add(MetaTile.named("forest").child("oak", 1));
        assertThat(Doctor.examine(builder.build())).singleElement().satisfies(finding -> {
            assertThat(finding.kind()).isEqualTo(Kind.NO_AREA);
            assertThat(finding.cure()).startsWith("Put \"grass\" under it");
            assertThat(finding.places()).containsExactly("forest", "oak");
        });
    }

    @Test
    void whatIsOnlyScatteredAmongOtherTilesIsNoMistake() {
        TilesetBuilder builder = meadow("grass", "oak")
                .addAll(touch("grass", "oak"))
                .add(MetaTile.named("trees").child("oak", 1))
                .add(MetaTile.named("forest").child("trees", 1).child("grass", 1));
        assertThat(Doctor.examine(builder.build())).singleElement().matches(finding -> !finding.isWarning());
    }

    @Test
    void aStrandedTileLeadsToTheOneAtFault() {
        List<String> all = List.of("grass", "roof", "wall");
        TilesetBuilder builder = meadow("grass", "wall", "roof")
                .add(new Rule(Axis.X, all, all))
                .add(new Rule(Axis.Y, List.of("roof"), List.of("wall")))
                .add(new Rule(Axis.Y, List.of("wall"), List.of("grass")));
        assertThat(Doctor.examine(builder.build()))
                .map(Finding::cure)
                .containsExactly(
                        "Allow a neighbour there, or add a transition tile that may stand above \"roof\" and leads on to \"grass\".",
                        "Cure \"roof\" first.");
    }

    @Test
    void aShoreWithOnlyOuterCornersLacksTheFourInnerOnes() {
        String[][] pond = Stream.of(
                        "g g g g g g g",
                        "g g g g g g g",
                        "g nw n n ne g g",
                        "g w o o e g g",
                        "g w o o e g g",
                        "g sw s s se g g",
                        "g g g g g g g")
                .map(row -> row.split(" ", -1))
                .toArray(String[][]::new);
        TilesetBuilder builder = Tilesets.tiles("g", "o", "n", "e", "s", "w", "nw", "ne", "sw", "se");
        for (int y = 1; y < pond.length; y++) {
            for (int x = 1; x < pond[y].length; x++) {
                builder.add(new Rule(Axis.X, List.of(pond[y][x - 1]), List.of(pond[y][x])));
                builder.add(new Rule(Axis.Y, List.of(pond[y - 1][x]), List.of(pond[y][x])));
            }
        }
        List<Finding> findings = Doctor.examine(builder.build());
        assertThat(findings)
                .noneMatch(Finding::isWarning)
                .map(Finding::places)
                .containsExactly(List.of("e", "s"), List.of("e", "n"), List.of("w", "s"), List.of("w", "n"));
        assertThat(findings.get(3).message())
                .isEqualTo("\"g\" has no bottom right corner against \"o\":"
                        + " no tile fits below \"w\" and to the right of \"n\".");
    }

    @Test
    void aSheetWithoutRulesGivesNoFloodButEveryTileIsAPlace() {
        String[] names = IntStream.range(0, 200).mapToObj(i -> "tile " + i).toArray(String[]::new);
        List<Finding> findings = Doctor.examine(Tilesets.tiles(names).build());
        assertThat(findings)
                .hasSizeLessThan(15)
                .first()
                .extracting(Finding::kind)
                .isEqualTo(Kind.NO_MAP);
        assertThat(findings).flatMap(Finding::places).containsExactly(names);
    }
}
