package dev.tilewright.workshop.sheets;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.workshop.Art;
import dev.tilewright.workshop.Design;
import java.util.List;
import java.util.Optional;

/** A glaring colour that stands for "nothing here" on a sheet without transparency. */
public record ColorKey(String name, int argb) {
    public static final ColorKey MAGENTA = new ColorKey("magenta", 0xFFFF00FF);

    private static final List<ColorKey> USUAL =
            List.of(MAGENTA, new ColorKey("cyan", 0xFF00FFFF), new ColorKey("pure green", 0xFF00FF00));
    /** Art from machines with five bits a channel has 248 for 255. */
    private static final int SIGNIFICANT = 0xFFF8F8F8;

    /** The first of the usual keys that the sheet shows, unless it has transparent pixels of its own. */
    public static Optional<ColorKey> in(Picture sheet) {
        return hasHoles(sheet)
                ? Optional.empty()
                : USUAL.stream().filter(key -> key.showsIn(sheet)).findFirst();
    }

    /** A file's new content, with its key cleared if the design's tiles from it have holes and none of that colour. */
    public static Picture clearAsBefore(Design design, String file, Picture sheet) {
        List<Picture> cut = design.tiles().stream()
                .flatMap(tile -> tile.art().stream())
                .filter(art -> art.origin()
                        .filter(origin -> origin.file().equals(file))
                        .isPresent())
                .map(Art::picture)
                .toList();
        return in(sheet)
                .filter(key -> cut.stream().anyMatch(ColorKey::hasHoles)
                        && cut.stream().noneMatch(key::showsIn))
                .map(key -> key.clear(sheet))
                .orElse(sheet);
    }

    public Picture clear(Picture picture) {
        int[] pixels = picture.pixels().map(pixel -> matches(pixel) ? 0 : pixel).toArray();
        return new Picture(picture.width(), picture.height(), pixels);
    }

    private static boolean hasHoles(Picture picture) {
        return picture.pixels().anyMatch(pixel -> pixel >>> 24 == 0);
    }

    private boolean showsIn(Picture picture) {
        return picture.pixels().anyMatch(this::matches);
    }

    private boolean matches(int pixel) {
        return (pixel & SIGNIFICANT) == (argb & SIGNIFICANT);
    }
}
