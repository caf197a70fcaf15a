package dev.tilewright.formats.tiled;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.formats.tiled.file.Tag;
import dev.tilewright.formats.tiled.file.TiledFile;
import dev.tilewright.objects.Link;
import dev.tilewright.objects.Loot;
import dev.tilewright.objects.ObjectLayer;
import dev.tilewright.rules.Range;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ObjectGroupTest {
    private static final String NAME = "<b>\"Bob\" & 'co'</b> é";

    @TempDir
    Path folder;

    private static List<Tag> objects(Path file) {
        return TiledFile.read(file).root().withDescendants().stream()
                .filter(tag -> tag.kind().equals("object"))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tmx", "tmj"})
    void objectsJoinTheHostsOwnOnceHoweverOftenItIsSaved(String extension) throws IOException, InterruptedException {
        Workshop workshop = new Workshop(folder);
        Path first = workshop.map(
                "first.tmx",
                "",
                Workshop.SHEET + Workshop.layer("name=\"ground\"", "1,2,3,4,5,6")
                        + "<objectgroup id=\"4\" name=\"mine\"><object id=\"7\" name=\"spawn\" x=\"1\" y=\"2\"/></objectgroup>");
        Path host = workshop.export(Workshop.open(first), "host." + extension);
        TileMap map = Loot.with(
                Workshop.open(host), Loot.free(NAME, 2), Loot.near("key", new Link(NAME, new Range(1, 2), List.of())));
        byte[] once = Files.readAllBytes(workshop.export(map, "host." + extension));
        assertThat(workshop.export(map, "host." + extension)).hasBinaryContent(once);

        List<Tag> tags = objects(host);
        assertThat(tags).extracting(tag -> tag.get("id")).containsExactly("7", "8", "9", "10", "11");
        assertThat(tags.subList(1, 5))
                .extracting(tag -> tag.get("name") + " " + tag.get("x") + " " + tag.get("y"))
                .isEqualTo(ObjectLayer.of(map.settings()).objects().stream()
                        .map(each -> each.kind() + " " + each.at().x() * 4 + " "
                                + each.at().y() * 4)
                        .toList());
        assertThat(tags.get(2).items("properties", "property"))
                .extracting(tag -> tag.get("name") + "=" + tag.get("value"))
                .contains("linked=8");

        Path copy = workshop.export(map, "copy." + extension);
        workshop.export(Loot.with(map), "host." + extension);
        assertThat(objects(host)).extracting(tag -> tag.get("name")).containsExactly("spawn");
        assertThat(Rasterizer.draw(copy, folder).getWidth()).isGreaterThanOrEqualTo(12);
    }
}
