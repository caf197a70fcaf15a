package dev.tilewright.formats.tiled;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Folder;
import dev.tilewright.formats.io.HeapBudget;
import dev.tilewright.formats.png.PngInput;
import dev.tilewright.formats.tiled.file.Tag;
import dev.tilewright.formats.tiled.file.TiledFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives gids to the tiles of users' tilesets, and collects the tilesets that the map being written lacks. */
final class Catalogue {
    /** @param span one more than its last tile's id */
    private record Entry(int firstGid, int span) {}

    private final TiledMap host;
    private final Path target;
    private final Map<Piece.Sheet, Optional<Entry>> entries = new HashMap<>();
    private final List<Tag> added = new ArrayList<>();
    private int nextGid;

    Catalogue(TiledMap host, Path target) {
        this.host = host;
        this.target = target;
        for (int index = 0; index < host.tilesetCount(); index++) {
            entries.putIfAbsent(host.provenance(index), Optional.of(new Entry(host.firstGid(index), Gid.NUMBER)));
        }
    }

    /** With references that hold in the target. */
    List<Tag> added() {
        return added;
    }

    /** Nothing if the piece is from no tileset, or that is gone or no longer has it. */
    Optional<Integer> gidOf(Piece piece) {
        return piece.origin()
                .flatMap(origin -> entries.computeIfAbsent(origin.sheet(), sheet -> open(sheet, piece.picture()))
                        .filter(entry -> origin.id() < entry.span())
                        .map(entry -> Gid.of(entry.firstGid() + origin.id(), piece.flips())));
    }

    /** The gid that {@link #gidOf} gives for one of the host's. They differ if it lists a tileset twice. */
    int usual(int gid) {
        if (Gid.number(gid) == Gid.EMPTY) {
            return Gid.EMPTY;
        }
        int index = host.indexOf(gid);
        int firstGid = Objects.requireNonNull(entries.get(host.provenance(index)))
                .orElseThrow()
                .firstGid();
        return Gid.of(firstGid + Gid.number(gid) - host.firstGid(index), Gid.flips(gid));
    }

    private Optional<Entry> open(Piece.Sheet sheet, Picture anyTile) {
        try {
            Path path = Disk.path(sheet.file());
            if (Disk.extension(path).equals("png")) {
                Picture image = PngInput.read(Disk.read(path));
                Tag tag = grid(path, image.width(), image.height(), anyTile, sheet.margin(), sheet.spacing());
                return Optional.of(new Entry(addGrid(tag, path), tag.whole("tilecount", 0, Gid.NUMBER)));
            }
            TiledFile file = TiledFile.read(path);
            if (file.root().kind().equals("tileset")) {
                int span = TileSheet.of(file).span();
                return Optional.of(new Entry(
                        add(new Tag("tileset").set("firstgid", 0).set("source", Folder.reference(target, path)), span),
                        span));
            }
            return file.root().children("tileset").stream()
                    .skip(sheet.index())
                    .findFirst()
                    .filter(tag -> tag.find("source").isEmpty())
                    .map(tag -> {
                        int span = new TileSheet(file, tag, sheet.index(), new HeapBudget("the tileset")).span();
                        file.move(tag, target);
                        return new Entry(add(tag, span), span);
                    });
        } catch (BadInputException e) {
            // The pieces carry their pictures, which then go into the atlas.
            return Optional.empty();
        }
    }

    /** A tileset that cuts an image of this size into tiles like this one. */
    Tag grid(Path image, int width, int height, Picture tile, int margin, int spacing) {
        int columns = TileSheet.fitting(width, tile.width(), margin, spacing);
        return new Tag("tileset")
                .set("firstgid", 0)
                .set("name", Disk.stem(image))
                .set("tilewidth", tile.width())
                .set("tileheight", tile.height())
                .set("spacing", spacing)
                .set("margin", margin)
                .set("tilecount", columns * TileSheet.fitting(height, tile.height(), margin, spacing))
                .set("columns", columns)
                .add(new Tag("image")
                        .set("source", Folder.reference(target, image))
                        .set("width", width)
                        .set("height", height));
    }

    /** Returns the first gid of a {@link #grid}, which the host has already if it is an earlier export. */
    int addGrid(Tag grid, Path image) {
        for (Tag known : host.file().root().children("tileset")) {
            if (known.child("image")
                            .flatMap(own -> own.find("source"))
                            .map(host.file()::locate)
                            .equals(Optional.of(image))
                    && Stream.of("tilewidth", "tileheight", "margin", "spacing")
                            .allMatch(key -> known.decimal(key, 0) == grid.decimal(key, 0))) {
                return known.whole("firstgid", 1, Gid.NUMBER);
            }
        }
        return add(grid, grid.whole("tilecount", 0, Gid.NUMBER));
    }

    private int add(Tag tileset, int span) {
        int firstGid = added.isEmpty() ? host.freeGid() : nextGid;
        nextGid = firstGid + Math.max(1, span);
        added.add(tileset.set("firstgid", firstGid));
        return firstGid;
    }
}
