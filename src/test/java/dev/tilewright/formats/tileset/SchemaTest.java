package dev.tilewright.formats.tileset;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SchemaTest {
    private final Schema schema;

    SchemaTest() throws IOException {
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("docs/tileset.schema.json")), InputFormat.JSON);
    }

    @Test
    void theBundledTilesetsPass() throws IOException {
        assertThat(Sources.bundledNames()).isNotEmpty();
        for (String name : Sources.bundledNames()) {
            assertThat(schema.validate(Files.readString(Path.of("tilesets", name + ".json")), InputFormat.JSON))
                    .isEmpty();
        }
    }

    @Test
    void savedTilesetsPass(@TempDir Path folder) throws IOException {
        Path dots = Files.write(folder.resolve("dots.png"), new Atlas(List.of(Picture.filled(3, 3, -1))).bytes());
        Path file = folder.resolve("set.json");
        for (Tileset tileset : List.of(
                DesignJsonTest.rich(folder).compile(),
                Sources.tileset("overworld"),
                Sources.tileset(dots.toString()))) {
            TilesetWriter.write(tileset, file);
            assertThat(schema.validate(Files.readString(file), InputFormat.JSON))
                    .isEmpty();
        }
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("dev.tilewright.formats.tileset.DesignJsonTest#examplesOfTheManual")
    void anExampleOfTheManualPassesAndATypoDoesNot(String json) {
        assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
        assertThat(schema.validate(json.replace("\"beside\"", "\"besides\""), InputFormat.JSON))
                .isNotEmpty();
        assertThat(schema.validate(json.replace("#74b350", "green"), InputFormat.JSON))
                .isNotEmpty();
    }
}
