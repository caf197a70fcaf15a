package dev.tilewright.formats.tiled;

import dev.tilewright.core.tiles.Picture;
import dev.tilewright.formats.io.Disk;
import dev.tilewright.formats.io.Staging;
import dev.tilewright.formats.tiled.file.Tag;
import dev.tilewright.formats.tileset.Atlas;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/** The picture beside an exported map that holds the tiles which no user's tileset does.
 *
 * @param content a word for its name
 */
record AtlasFile(Path map, String content, Staging staging) {
    /**
     * Stages the atlas and enters it in the catalogue, unless there are no pictures.
     *
     * @param names the pictures, each with the name that becomes its tile's class
     * @return each picture's gid
     */
    ToIntFunction<Picture> stage(Map<Picture, String> names, Catalogue catalogue) {
        if (names.isEmpty()) {
            return picture -> Gid.EMPTY;
        }
        List<Picture> pictures = List.copyOf(names.keySet());
        Atlas atlas = new Atlas(pictures);
        byte[] png = atlas.bytes();
        Path file = placeFor(png);
        if (!Files.exists(file)) {
            staging.write(file, out -> out.write(png));
        }
        Picture tile = pictures.get(0);
        Tag tileset = catalogue.grid(file, atlas.columns() * tile.width(), atlas.rows() * tile.height(), tile, 0, 0);
        names.forEach((picture, name) ->
                tileset.add(new Tag("tile").set("id", atlas.indexOf(picture)).set("type", name)));
        int firstGid = catalogue.addGrid(tileset, file);
        return picture -> firstGid + atlas.indexOf(picture);
    }

    /** No file is ever replaced: even an earlier atlas may have been painted over, or be in use by another map. */
    private Path placeFor(byte[] png) {
        for (int copy = 1; ; copy++) {
            String name = Disk.stem(map) + "." + content + (copy == 1 ? "" : "-" + copy) + ".png";
            Path file = map.toAbsolutePath().normalize().resolveSibling(name);
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)
                    || (file.toFile().length() == png.length && Arrays.equals(png, Disk.read(file)))) {
                return file;
            }
        }
    }
}
