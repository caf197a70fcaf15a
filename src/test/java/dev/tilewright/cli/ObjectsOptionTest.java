package dev.tilewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.api.Level;
import dev.tilewright.formats.Documents;
import dev.tilewright.objects.Kinds;
import dev.tilewright.objects.Surveyor;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObjectsOptionTest {
    private static final String LOOT = """
            {"kinds": [
              {"name": "chest", "exactly": 3, "on": "room floor", "color": "#123456", "rectangles": [[0, 0, 30, 20]]},
              {"name": "key", "on": "walkable", "sprite": "key.png",
               "near": {"kind": "chest", "min": 5, "max": 9, "walking": "walkable"}}
            ]}""";

    @TempDir
    Path folder;

    private Shell shell(String json) throws IOException {
        Shell shell = new Shell(folder);
        shell.write("loot.json", json);
        BufferedImage key = new BufferedImage(2, 2, BufferedImage.TYPE_INT_ARGB);
        key.setRGB(1, 1, 0xFFABCDEF);
        ImageIO.write(key, "png", folder.resolve("key.png").toFile());
        return shell;
    }

    private Surveyor open(String name) {
        return new Surveyor(Documents.read(folder.resolve(name)).map());
    }

    @Test
    void eachSeedGetsItsOwnObjectsWhichAreSavedDrawnAndListed() throws IOException {
        shell(LOOT).output("generate dungeon --size 40x30 --objects ./loot.json --count 2 -o ./m.twmap -o ./m.png");
        Files.delete(folder.resolve("key.png"));
        Surveyor map = open("m-2.twmap");
        map.check();
        assertThat(map.all("key")).hasSize(3).isNotEqualTo(open("m-1.twmap").all("key"));
        assertThat(open("m-2.png").layer()).isEqualTo(map.layer());

        BufferedImage picture = ImageIO.read(folder.resolve("m-2.png").toFile());
        Level level = Level.open(folder.resolve("m-2.twmap"));
        assertThat(level.objects()).hasSize(6).allSatisfy(each -> {
            assertThat(each.linkedTo().isPresent()).isEqualTo(each.name().equals("key"));
            assertThat(picture.getRGB(each.x() * 16 + 9, each.y() * 16 + 9))
                    .isEqualTo(each.name().equals("key") ? 0xFFABCDEF : 0xFF123456);
        });
        level.generate(1).save(folder.resolve("again.twmap"));
        assertThat(open("again.twmap").layer()).isEqualTo(open("m-1.twmap").layer());
    }

    @Test
    void aShortfallIsAWarningThatNamesTheKind() throws IOException {
        Shell.Result result = shell("{\"kinds\": [{\"name\": \"coin\", \"exactly\": 500}]}")
                .run("generate overworld --size 20x20 --objects ./loot.json -o ./m.csv");
        assertThat(result.exit()).isZero();
        assertThat(result.err()).contains("loot.json, seed 1: \"coin\": Found room for 400 of 500.");
    }

    @Test
    void moreObjectsThanAMapHoldsCannotBeListed() throws IOException {
        Shell shell = shell("{\"kinds\": [], \"placed\": [" + "{},".repeat(Kinds.MOST_OBJECTS + 1) + "]}");
        assertThat(shell.run("generate overworld --objects ./loot.json --stats").err())
                .contains("loot.json: line 1", "past the limit of 100000 objects");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {'name': 'a', 'on': 'gras'}                             | Did you mean "grass"?
            {'name': 'a', 'on': 'ｇｒａｓｓ'}                       | Did you mean "grass"?
            {'name': 'a'}, {'name': 'a '}                           | Two kinds of object are named "a"
            {'name': 'a', 'near': {'kind': 'a', 'max': 3}}          | lead back to it
            {'name': 'a', 'near': {'kind': 'door', 'max': 3}}       | "door" is no kind of object
            {'name': 'a', 'min': 3}                                 | give "max" too
            {'name': 'a', 'exactly': 2000000000}                    | limit of 100000 objects
            {'name': 'a', 'sprite': 'gone.png'}                     | gone.png
            {'name': 'a\\u0001'}                                    | one line of
            {'name': 'a'}], 'placed': [{'kind': 'a', 'at': [1, 1], 'anchor': 1} | "anchor" must be
            """)
    void aFaultIsNamedWithItsPlace(String kinds, String complaint) throws IOException {
        Shell.Result result = shell(("{'kinds': [" + kinds + "]}").replace('\'', '"'))
                .run("generate overworld --objects ./loot.json -o ./m.csv");
        assertThat(result.err()).contains("loot.json", "line 1", complaint);
        assertThat(folder.resolve("m.csv")).doesNotExist();
    }
}
