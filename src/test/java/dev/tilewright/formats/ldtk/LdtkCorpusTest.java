package dev.tilewright.formats.ldtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Completion;
import dev.tilewright.core.generate.Order;
import dev.tilewright.core.generate.Outcome;
import dev.tilewright.core.grid.Side;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Samples;
import dev.tilewright.formats.Sources;
import dev.tilewright.formats.json.Json;
import dev.tilewright.learn.Example;
import dev.tilewright.learn.Lesson;
import dev.tilewright.learn.Symbol;
import dev.tilewright.testing.Maps;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class LdtkCorpusTest {
    private static final int SIDE = 128;

    private final Path file = Samples.corpus("ldtk/Typical_TopDown_example.ldtk");

    private static List<Symbol> cells(Example example) {
        return IntStream.range(0, example.width() * example.height())
                .mapToObj(cell -> example.at(cell % example.width(), cell / example.width())
                        .orElseThrow())
                .toList();
    }

    private static Set<String> seams(List<Symbol> cells, int width) {
        Set<String> seams = new HashSet<>();
        for (int cell = 0; cell < cells.size(); cell++) {
            List<String> faces = cells.get(cell).faces();
            if (cell % width < width - 1) {
                seams.add(faces.get(Side.RIGHT) + "|"
                        + cells.get(cell + 1).faces().get(Side.LEFT));
            }
            if (cell + width < cells.size()) {
                seams.add(faces.get(Side.DOWN) + "/"
                        + cells.get(cell + width).faces().get(Side.UP));
            }
        }
        return seams;
    }

    @Test
    void hasTheKnownLevelsLayersAndTiles() throws IOException {
        List<Level> levels = new Project(Json.parse(Files.readAllBytes(file)), file).levels();
        assertThat(levels).map(level -> level.layers().size()).containsExactly(5, 5, 5);
        List<Layer> layers = levels.get(0).layers();
        assertThat(layers).map(Layer::name).startsWith("Default_floor", "Custom_floor", "Collisions", "Wall_tops");
        assertThat(layers.get(1).stamps()).hasSize(210);
        assertThat(layers.get(2).stamps())
                .hasSize(536)
                .filteredOn(placed -> placed.x() % 16 != 0)
                .hasSize(60);

        Example first = LdtkReader.read(file).examples().get(0);
        assertThat(List.of(first.width(), first.height())).containsExactly(32, 16);
        assertThat(cells(first))
                .filteredOn(symbol -> symbol.pieces().stream()
                        .anyMatch(piece -> piece.layer().name().equals("walls")))
                .hasSize(200);
    }

    @Test
    void everyLevelLooksAsAGameWouldDrawIt() throws IOException {
        BufferedImage atlas = ImageIO.read(
                file.resolveSibling("atlas/TopDown_by_deepnight.png").toFile());
        List<Json> levels = Json.parse(Files.readAllBytes(file)).itemsOf("levels");
        List<Example> examples = LdtkReader.read(file).examples();
        for (int i = 0; i < levels.size(); i++) {
            LdtkPainter.assertLooksAlike(examples.get(i), levels.get(i), atlas, 16);
        }
    }

    @Test
    void givesMapsWhoseEverySeamSomeLevelShows() {
        Tileset tileset = Sources.tileset(file.toString());
        assertThat(tileset.metaTiles()).map(MetaTile::name).containsOnly("root", "walls", "no walls");
        assertThat(tileset.tree()
                        .name(tileset.tree()
                                .child(tileset.tree().firstEdge(tileset.tree().root()))))
                .isEqualTo("walls");
        Lesson lesson = Lesson.of(tileset).orElseThrow();
        Map<String, Symbol> symbols =
                lesson.symbols().stream().collect(Collectors.toMap(Symbol::name, symbol -> symbol));
        Set<String> shown = new HashSet<>();
        lesson.examples().forEach(level -> shown.addAll(seams(cells(level), level.width())));
        for (int seed = 1; seed <= Integer.getInteger("corpus.seeds", 1); seed++) {
            Completion completion = Maps.complete(Maps.blank(tileset, Topology.flat(SIDE, SIDE), seed), Order.AUTO);
            assertThat(completion.outcome()).as("seed %d", seed).isInstanceOf(Outcome.Solved.class);
            List<Symbol> cells =
                    Samples.names(completion.map()).stream().map(symbols::get).toList();
            assertThat(seams(cells, SIDE)).isSubsetOf(shown);
        }
    }
}
