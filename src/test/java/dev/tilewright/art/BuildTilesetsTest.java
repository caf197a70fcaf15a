package dev.tilewright.art;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.tileset.TilesetReader;
import org.junit.jupiter.api.Test;

class BuildTilesetsTest {
    private static final String STALE = "%s of %s; rebuild with mvn -q test-compile exec:java@art";

    /** Compares what is read rather than bytes, since another JDK may compress the same atlas differently. */
    @Test
    void theShippedFilesAreWhatTheArtSourceBuilds() {
        for (Tileset built : BuildTilesets.all()) {
            Tileset shipped = TilesetReader.read(BuildTilesets.fileOf(built));
            assertThat(shipped.terminals()).as(STALE, "tiles", built.name()).isEqualTo(built.terminals());
            assertThat(shipped.metaTiles())
                    .as(STALE, "meta-tiles", built.name())
                    .isEqualTo(built.metaTiles());
            assertThat(shipped.rules()).as(STALE, "rules", built.name()).isEqualTo(built.rules());
        }
    }
}
