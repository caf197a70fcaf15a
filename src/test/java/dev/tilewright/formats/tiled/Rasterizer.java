package dev.tilewright.formats.tiled;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tilewright.core.edit.TileMap;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Tiled's own renderer as a judge. A test that calls it is skipped where it is not installed. */
final class Rasterizer {
    private static final String PROGRAM = "tmxrasterizer";

    private Rasterizer() {}

    static BufferedImage draw(Path map, Path scratch) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(folder -> Files.isExecutable(Path.of(folder, PROGRAM))),
                "needs " + PROGRAM);
        Path picture = Files.createTempFile(scratch, "drawn", ".png");
        ProcessBuilder command = new ProcessBuilder(PROGRAM, "--no-smoothing", map.toString(), picture.toString());
        command.environment().put("QT_QPA_PLATFORM", "offscreen");
        Process process = command.redirectErrorStream(true).start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(said).isZero();
        return ImageIO.read(picture.toFile());
    }

    /** Exports the map in both forms, and has each drawn as our PNG is. */
    static void assertExportsAlike(TileMap map, Workshop workshop) throws IOException, InterruptedException {
        BufferedImage ours = ImageIO.read(workshop.export(map, "out/ours.png").toFile());
        for (String name : List.of("out/map.tmx", "out/deeper/map.tmj")) {
            assertAlike(ours, draw(workshop.export(map, name), workshop.folder()), name);
        }
    }

    /** Opaque pixels must be equal. Tiled premultiplies the others, so they are compared as they show over black. */
    static void assertAlike(BufferedImage ours, BufferedImage theirs, String name) {
        int width = ours.getWidth();
        assertThat(List.of(theirs.getWidth(), theirs.getHeight())).isEqualTo(List.of(width, ours.getHeight()));
        assertThat(IntStream.range(0, width * ours.getHeight())
                        .filter(at ->
                                !alike(ours.getRGB(at % width, at / width), theirs.getRGB(at % width, at / width)))
                        .limit(5)
                        .mapToObj(at -> at % width + "," + at / width))
                .as("pixels that differ in " + name)
                .isEmpty();
    }

    private static boolean alike(int ours, int theirs) {
        int alpha = ours >>> 24;
        return ours == theirs
                || (alpha < 255
                        && alpha == theirs >>> 24
                        && IntStream.of(0, 8, 16)
                                .allMatch(shift ->
                                        Math.abs((ours >> shift & 255) - (theirs >> shift & 255)) * alpha <= 255));
    }
}
