package dev.tilewright.formats.tileset;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Learner;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.Sketches;
import dev.tilewright.learn.Symbol;
import dev.tilewright.learn.Symmetries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LessonJsonTest {
    private static final Lesson LESSON = Sketches.patterns(2, "aaab a.ab cccc")
            .withExample(Sketches.example("ba ab").as(Example.Role.NEGATIVE))
            .withExample(Sketches.example("aaz aaa").as(Example.Role.EXCERPT).knownOnly((x, y) -> x < 2))
            .withSymbol(Sketches.symbol('b').withWeight(0.25).withTurning(Symbol.Turning.NO_TURNS))
            .withTransform(Symmetries.named("half"), false)
            .withPattern("gone", false)
            .with(Lesson.Option.GROUND, true)
            .with(Lesson.Option.EDGES, true)
            .hostedBy(new Lesson.Host("town.tmx", "<map>\n</map>"));

    @TempDir
    Path folder;

    @Test
    void aTilesetKeepsItsLessonAndBorders() {
        Tileset learned = Learner.learn(LESSON);
        TilesetWriter.write(learned, folder.resolve("set.json"));
        Tileset read = TilesetReader.read(folder.resolve("set.json"));
        assertThat(Lesson.of(read)).contains(LESSON);
        assertThat(read.borders()).hasSize(5).isEqualTo(learned.borders());
    }

    @ParameterizedTest
    @CsvSource({
        "2 2 2 2, 2 2 2, this row has 3 cells",
        "2 2 2 2, 2 2 9 2, row 3",
        "no-turns, sideways, sideways",
        "\"edge\": \"left\", \"edge\": \"west\", west"
    })
    void aFaultIsNamedWithItsPlace(String right, String wrong, String complaint) throws IOException {
        Path file = folder.resolve("set.json");
        TilesetWriter.write(Learner.learn(LESSON), file);
        Files.writeString(file, Files.readString(file).replace(right, wrong));
        assertThatThrownBy(() -> TilesetReader.read(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("set.json", "line ", complaint);
    }
}
