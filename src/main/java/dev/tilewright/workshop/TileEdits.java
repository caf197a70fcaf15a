package dev.tilewright.workshop;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.workshop.modules.Joinery;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Edits to a design's tiles. To rename or remove one, see {@link TreeEdits}. */
public final class TileEdits {
    private TileEdits() {}

    /** Adds tiles, which lie under the root until they get a parent. Refuses a name in use or a picture of another size. */
    public static Design add(Design design, List<Tile> tiles) {
        return design.edited(parts -> {
            if (parts.tiles.size() + tiles.size() > Limits.TERMINALS) {
                throw new BadInputException("the tileset is past the limit of " + Limits.TERMINALS + " tiles.");
            }
            for (Tile tile : tiles) {
                parts.claim(tile.name());
                parts.tiles.add(tile);
            }
            checkPictures(parts.tiles);
        });
    }

    /** Changes a module's sockets, material or exclusions. A tile with a model that is no module becomes one. */
    public static Design join(Design design, String module, UnaryOperator<Joinery> change) {
        Design changed = design.edited(parts -> parts.changeTile(module, old -> {
            if (old.picture().model().isEmpty()) {
                throw new BadInputException("\"" + module + "\" has no voxels, and so is no module.");
            }
            return old.withJoinery(change.apply(old.joinery().orElse(Joinery.DERIVED)));
        }));
        // A turn that is new may want a name that is taken, and one that is gone may still be mentioned.
        changed.unfolded();
        Set<String> gone = new HashSet<>(design.tile(module).orElseThrow().turnNames());
        gone.removeAll(changed.tile(module).orElseThrow().turnNames());
        return changed.edited(new Mentions(name -> Optional.of(gone.contains(name) ? module : name))::rewrite);
    }

    /** The files that the pictures came from. */
    public static List<String> files(Design design) {
        return design.tiles().stream()
                .flatMap(tile -> tile.art().stream())
                .flatMap(art -> art.origin().stream())
                .map(Origin::file)
                .distinct()
                .toList();
    }

    /** Cuts each picture that came from this file out of its new content. Refuses an image that has become too small. */
    public static Design reload(Design design, String file, Picture image) {
        UnaryOperator<Art> fresh = art -> art.origin()
                .filter(origin -> origin.file().equals(file))
                .map(origin -> new Art(cut(origin, image), art.weight(), art.origin()))
                .orElse(art);
        return design.edited(parts -> {
            parts.tiles.replaceAll(
                    tile -> tile.withArt(tile.art().stream().map(fresh).toList()));
            checkPictures(parts.tiles);
        });
    }

    private static Picture cut(Origin origin, Picture image) {
        if (origin.left() + origin.width() > image.width() || origin.top() + origin.height() > image.height()) {
            throw new BadInputException(origin.file() + " is now " + image.width() + "x" + image.height()
                    + " pixels, too small for the tile at " + origin.left() + ", " + origin.top() + ".");
        }
        return origin.cut(image);
    }

    private static void checkPictures(List<Tile> tiles) {
        tiles.forEach(
                tile -> TilesetBuilder.checkLooks(tile.terminal(), tiles.get(0).terminal()));
    }
}
