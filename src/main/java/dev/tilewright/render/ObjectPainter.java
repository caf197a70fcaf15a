package dev.tilewright.render;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Box;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.objects.MapObject;
import dev.tilewright.objects.ObjectLayer;
import java.awt.image.BufferedImage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;

/** Draws a map's objects over what a {@link MapPainter} drew. */
public final class ObjectPainter {
    private final int tileWidth;
    private final int tileHeight;
    private final Map<Integer, List<MapObject>> byRow;
    private final Map<String, Picture> pictures = new HashMap<>();

    public ObjectPainter(TileMap map) {
        ObjectLayer layer = ObjectLayer.of(map.settings());
        tileWidth = map.tileset().tileWidth();
        tileHeight = map.tileset().tileHeight();
        byRow = layer.on(map.topology()).stream()
                .filter(each -> each.at().z() == 0)
                .collect(Collectors.groupingBy(each -> each.at().y()));
        layer.kinds()
                .all()
                .forEach(kind -> pictures.put(kind.name(), Markers.crisp(kind.marker(), tileWidth, tileHeight)));
    }

    public boolean isEmpty() {
        return byRow.isEmpty();
    }

    /** The array holds the box's cells at the tiles' own size. */
    public void paint(Box box, int[] pixels) {
        int stride = box.width() * tileWidth;
        for (int row = 0; row < box.height(); row++) {
            for (MapObject each : byRow.getOrDefault(box.y() + row, List.of())) {
                if (box.contains(each.at().x(), each.at().y())) {
                    int corner = row * tileHeight * stride + (each.at().x() - box.x()) * tileWidth;
                    blend(Objects.requireNonNull(pictures.get(each.kind())), pixels, corner, stride);
                }
            }
        }
    }

    private static void blend(Picture picture, int[] pixels, int corner, int stride) {
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                int at = corner + y * stride + x;
                int argb = picture.argb(x, y);
                if (argb >>> 24 != 0) {
                    pixels[at] = pixels[at] >>> 24 == 0 ? argb : Images.over(argb, pixels[at]);
                }
            }
        }
    }

    /** Draws on a picture of the box, and returns it. */
    public BufferedImage onto(BufferedImage image, Box box) {
        paint(box, Images.pixels(image));
        return image;
    }
}
