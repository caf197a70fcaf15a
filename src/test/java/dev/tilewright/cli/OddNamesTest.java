package dev.tilewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.formats.Fixtures;
import dev.tilewright.formats.map.MapFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names that mean something to a browser, a spreadsheet or a file system. */
class OddNamesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {Fixtures.MARKUP, "=1+1", "../x"})
    void staysTextInEveryExport(String odd) throws Exception {
        Path work = Files.createDirectory(folder.resolve("work"));
        Fixtures.copyRenaming(work, odd, "grass", "meadow", "chest", "flocks", "fields", "isles", "shore", "air");
        Shell shell = new Shell(work);
        assertThat(shell.run("generate ./isles.json --objects ./loot.json -o ./m.tmx -o ./m.csv -o ./m.twmap")
                        .exit())
                .isZero();
        shell.output("generate ./blocks.json --size 4x4x4 -o ./m.glb");

        org.w3c.dom.Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(work.resolve("m.tmx").toFile());
        assertThat(xml.getElementsByTagName("img").getLength()).isZero();
        for (String name : List.of("grass", "chest", "flocks")) {
            assertThat(XPathFactory.newInstance().newXPath().evaluate("count(//@*[.='" + odd + name + "'])", xml))
                    .as(name)
                    .isNotEqualTo("0");
        }
        assertThat(shell.read("m.csv").split("[,\\n]", -1))
                .anyMatch(field -> field.contains(odd))
                .noneMatch(field -> field.matches("\"?[=+@-].*"));
        assertThat(Files.readString(work.resolve("m.glb"), StandardCharsets.ISO_8859_1))
                .contains("\"" + odd + "grass\"");
        assertThat(MapFile.read(work.resolve("m.twmap")).map().tileset().tree().known(odd + "meadow"))
                .isEqualTo(odd + "meadow");
        assertThat(folder.toFile().list()).containsExactly("work");
        assertThat(work.toFile().list()).allMatch(name -> name.matches("[a-z.\\d-]+"));
    }
}
