package dev.tilewright.workshop.sheets;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.workshop.Design;
import dev.tilewright.workshop.Tile;
import dev.tilewright.workshop.TileEdits;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * New tiles on their way into a design, sorted into those worth having and those that are not.
 *
 * @param fates one for each of the tiles
 */
public record Intake(List<Tile> tiles, List<Fate> fates) {
    public enum Fate {
        KEPT,
        /** Fully transparent. */
        EMPTY,
        /** Looks like an earlier tile, or one that the design has. */
        DUPLICATE
    }

    /** Leaves out the tiles that have one of the dropped fates. */
    public static Intake of(Design design, List<Tile> tiles, Set<Fate> dropped) {
        Set<Picture> seen = picturesOf(design);
        List<Fate> fates = new ArrayList<>();
        for (Tile tile : tiles) {
            Picture picture = tile.picture();
            boolean empty = picture.equals(Picture.filled(picture.width(), picture.height(), 0));
            if (empty && dropped.contains(Fate.EMPTY)) {
                fates.add(Fate.EMPTY);
            } else {
                fates.add(!seen.add(picture) && dropped.contains(Fate.DUPLICATE) ? Fate.DUPLICATE : Fate.KEPT);
            }
        }
        return new Intake(List.copyOf(tiles), List.copyOf(fates));
    }

    /** Leaves out both empty and duplicate tiles. */
    public static Intake of(Design design, List<Tile> tiles) {
        return of(design, tiles, Set.of(Fate.EMPTY, Fate.DUPLICATE));
    }

    static Set<Picture> picturesOf(Design design) {
        Set<Picture> pictures = new HashSet<>();
        design.tiles().forEach(tile -> tile.art().forEach(art -> pictures.add(art.picture())));
        return pictures;
    }

    public long count(Fate fate) {
        return fates.stream().filter(fate::equals).count();
    }

    /** The design with the kept tiles. One whose name is in use gets a number after it. */
    public Design addTo(Design design) {
        FreeNames names = new FreeNames(design);
        return TileEdits.add(
                design,
                IntStream.range(0, tiles.size())
                        .filter(index -> fates.get(index) == Fate.KEPT)
                        .mapToObj(tiles::get)
                        .map(tile -> tile.named(names.take(tile.name())))
                        .toList());
    }
}
