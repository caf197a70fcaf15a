package dev.tilewright.formats.tiled;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.formats.Documents;
import dev.tilewright.formats.Exports;
import dev.tilewright.formats.PictureOptions;
import dev.tilewright.formats.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;

/** Makes small Tiled files in a folder. Their tiles are 4x4 pixels of noise, so no two are alike however they lie. */
record Workshop(Path folder) {
    static final String SHEET = """
            <tileset firstgid="1" name="noise" tilewidth="4" tileheight="4"><image source="noise.png"/></tileset>""";

    /** Opaque, except that every third pixel is this colour if it is not -1. */
    void noise(String name, int width, int height, int speckle) throws IOException {
        Random random = new Random(name.hashCode());
        int[] argb = IntStream.range(0, width * height)
                .map(at -> speckle != -1 && at % 3 == 0 ? speckle : 0xFF000000 | random.nextInt())
                .toArray();
        Samples.writePng(folder.resolve(name), width, argb);
    }

    Path write(String name, String text) throws IOException {
        noise("noise.png", 16, 16, -1);
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    /** A map of 3x2 cells. */
    Path map(String name, String attributes, String content) throws IOException {
        return write(
                name,
                "<map version=\"1.8\" width=\"3\" height=\"2\" tilewidth=\"4\" tileheight=\"4\" "
                        + (attributes.contains("orientation") ? "" : "orientation=\"orthogonal\" ") + attributes + ">\n"
                        + content + "\n</map>");
    }

    static String layer(String attributes, String csv) {
        return "<layer width=\"3\" height=\"2\" " + attributes + "><data encoding=\"csv\">" + csv + "</data></layer>";
    }

    Path export(TileMap map, String name) throws IOException {
        Path file = folder.resolve(name).normalize();
        Files.createDirectories(file.getParent());
        Exports.write(new Document(map), file, new PictureOptions(1, false), progress -> {});
        return file;
    }

    static TileMap open(Path file) {
        return Documents.read(file).map();
    }
}
