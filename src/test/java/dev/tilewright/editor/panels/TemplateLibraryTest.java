package dev.tilewright.editor.panels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Template;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Tilesets;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.roaringbitmap.RoaringBitmap;

class TemplateLibraryTest {
    private final TileMap source = Maps.solved(Maps.blank(Tilesets.island(), Topology.flat(8, 8), 1));
    private final Template piece =
            Template.cut(source, RoaringBitmap.bitmapOf(0, 1, 9, 18)).asTiles();

    @TempDir
    Path home;

    private TemplateLibrary library() {
        return new TemplateLibrary(home.resolve("templates"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "my inn, by the old mill on the river",
                "../up",
                "..",
                "a/b\\c:*?",
                "100% + more",
                "<html><b>x",
                "Çiftlik 村"
            })
    void anyNameComesBackInTheNextRun(String name) {
        library().add(name, piece);
        assertThat(library().load().items()).singleElement().satisfies(item -> {
            assertThat(item.name()).isEqualTo(name);
            assertThat(item.file()).hasParent(home.resolve("templates"));
            assertThat(item.template().map().topology()).isEqualTo(piece.map().topology());
            assertThat(Maps.states(item.template().in(source.tileset()).map())).isEqualTo(Maps.states(piece.map()));
        });
    }

    @Test
    void aTakenNameIsNumberedAndAnEndlessOneShortened() {
        String endless = "🏠".repeat(100);
        String shortened = library().add(endless, piece).name();
        assertThat(endless).startsWith(shortened);
        assertThat(library().add(endless, piece).name()).isEqualTo(shortened + " 2");
    }

    @Test
    void filesPutThereByTheUserAreListedAndDeletedAndDamagedOnesNamed() throws IOException {
        Files.move(library().add("inn", piece).file(), home.resolve("templates/50% inn.TWMAP"));
        Files.writeString(home.resolve("templates/torn.twmap"), "not a map");
        TemplateLibrary.Contents contents = library().load();
        assertThat(contents.items()).extracting(TemplateLibrary.Item::name).containsExactly("50% inn");
        assertThat(contents.complaints()).singleElement().asString().contains("torn.twmap");
        library().remove(contents.items().get(0));
        assertThat(library().load().items()).isEmpty();
    }
}
