package dev.tilewright.formats.ldtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.formats.json.Json;
import dev.tilewright.learn.Example;
import java.awt.AlphaComposite;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.util.List;

/** Draws a level's tiles straight from its JSON with Java2D, as a game would, knowing nothing of cells. */
final class LdtkPainter {
    /** Java2D rounds differently at each blend. */
    private static final int TOLERANCE = 3;

    private LdtkPainter() {}

    static void assertLooksAlike(Example example, Json level, BufferedImage atlas, int side) {
        BufferedImage expected = paint(level, atlas, side);
        for (int y = 0; y < expected.getHeight(); y++) {
            for (int x = 0; x < expected.getWidth(); x++) {
                int found =
                        example.at(x / side, y / side).orElseThrow().picture().argb(x % side, y % side);
                if (difference(found, expected.getRGB(x, y)) > TOLERANCE) {
                    assertThat(found)
                            .as("%s at %d,%d", example.name(), x, y)
                            .inHexadecimal()
                            .isEqualTo(expected.getRGB(x, y));
                }
            }
        }
    }

    private static int difference(int one, int other) {
        int most = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            most = Math.max(most, Math.abs((one >> shift & 255) - (other >> shift & 255)));
        }
        return most;
    }

    private static BufferedImage paint(Json level, BufferedImage atlas, int side) {
        BufferedImage image =
                new BufferedImage(number(level, "pxWid"), number(level, "pxHei"), BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = image.createGraphics();
        pen.setColor(Color.decode(level.get("__bgColor").text()));
        pen.fillRect(0, 0, image.getWidth(), image.getHeight());
        List<Json> layers = level.itemsOf("layerInstances");
        for (int i = layers.size() - 1; i >= 0; i--) {
            Json layer = layers.get(i);
            for (Json tile :
                    layer.itemsOf(layer.get("__type").text().equals("Tiles") ? "gridTiles" : "autoLayerTiles")) {
                int flipX = number(tile, "f") % 2;
                int flipY = number(tile, "f") / 2;
                double alpha = tile.get("a").number() * layer.get("__opacity").number();
                pen.setComposite(AlphaComposite.SrcOver.derive((float) alpha));
                pen.drawImage(
                        atlas.getSubimage(part(tile, "src", 0), part(tile, "src", 1), side, side),
                        part(tile, "px", 0) + number(layer, "__pxTotalOffsetX") + flipX * side,
                        part(tile, "px", 1) + number(layer, "__pxTotalOffsetY") + flipY * side,
                        side - 2 * flipX * side,
                        side - 2 * flipY * side,
                        null);
            }
        }
        pen.dispose();
        return image;
    }

    private static int number(Json object, String key) {
        return (int) object.get(key).whole();
    }

    private static int part(Json object, String key, int index) {
        return (int) object.itemsOf(key).get(index).whole();
    }
}
