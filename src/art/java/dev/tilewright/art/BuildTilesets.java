package dev.tilewright.art;

import dev.tilewright.art.arena.Arena;
import dev.tilewright.art.arena.Ruins;
import dev.tilewright.art.decor.Relics;
import dev.tilewright.art.decor.Wildlife;
import dev.tilewright.art.dungeon.Dungeon;
import dev.tilewright.art.overworld.Overworld;
import dev.tilewright.art.overworld.TwoVillages;
import dev.tilewright.art.town.Town;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.formats.tileset.TilesetWriter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** Rebuilds the bundled tilesets and the example sketch. Run it as {@code mvn -q test-compile exec:java@art}. */
public final class BuildTilesets {
    static final Path FOLDER = Path.of("tilesets");

    private BuildTilesets() {}

    public static void main(String[] args) throws IOException {
        Files.createDirectories(FOLDER);
        for (Tileset tileset : all()) {
            TilesetWriter.write(tileset, fileOf(tileset));
        }
        TwoVillages example = new TwoVillages(Overworld.tileset());
        write(example.sketch(), FOLDER.resolve("examples/two-villages.png"));
        write(example.sideBySide(), Path.of("docs/images/two-villages.png"));
    }

    static List<Tileset> all() {
        return List.of(
                Overworld.tileset(),
                Dungeon.tileset(),
                Wildlife.tileset(),
                Relics.tileset(),
                Arena.tileset(),
                Ruins.tileset(),
                Town.tileset());
    }

    static Path fileOf(Tileset tileset) {
        return FOLDER.resolve(tileset.name() + ".json");
    }

    private static void write(BufferedImage image, Path file) throws IOException {
        Files.createDirectories(file.getParent());
        ImageIO.write(image, "png", file.toFile());
    }
}
