package dev.tilewright.formats;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.testing.Tilesets;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Inputs that the tests of several formats share. */
public final class Samples {
    private Samples() {}

    /** Names that trouble CSV, JSON, spreadsheets and the options of the command line. */
    public static final List<String> AWKWARD_NAMES = List.of(
            "tall grass",
            "wall, north",
            "a;b;c",
            "çimen İı",
            "森",
            "say \"hi\"",
            "=SUM(A1)",
            "'tis",
            "-1",
            "@home",
            "#1",
            "a/b=c",
            "two\nlines",
            " padded ");

    public static Tileset awkward() {
        return Tilesets.unruled(AWKWARD_NAMES.toArray(String[]::new)).build();
    }

    public static Path gumin(String name) {
        return corpus("mxgmn/tilesets/" + name + ".xml");
    }

    /** A file that other people made with other tools. The test is skipped where those are not at hand. */
    public static Path corpus(String file) {
        String corpus = System.getProperty("corpus");
        assumeTrue(corpus != null, "needs -Dcorpus");
        return Path.of(corpus, file);
    }

    public static void writePng(Path file, int width, int... argb) throws IOException {
        BufferedImage image = new BufferedImage(width, argb.length / width, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, width, image.getHeight(), argb, 0, width);
        Files.createDirectories(file.getParent());
        ImageIO.write(image, "png", file.toFile());
    }

    /** The names of all that is in a folder, hidden files too. */
    public static List<String> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    /** Each cell's current node by name. */
    public static List<String> names(TileMap map) {
        return IntStream.range(0, map.topology().size())
                .mapToObj(cell -> map.tileset().tree().name(map.node(cell)))
                .toList();
    }
}
