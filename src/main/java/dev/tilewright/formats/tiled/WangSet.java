package dev.tilewright.formats.tiled;

import dev.tilewright.core.tiles.Flips;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.formats.tiled.file.Tag;
import dev.tilewright.formats.tiled.file.WangIds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A Wang set in any of the forms that Tiled has had.
 *
 * @param colors colour 1 first
 */
record WangSet(String name, List<Color> colors, List<Tile> tiles) {
    record Color(String name, int rgb, double probability) {}

    /** @param colors at each of the eight places, clockwise from the top edge; 0 is none */
    record Tile(int id, Flips flips, List<Integer> colors) {
        /** The places from the top left to the bottom right; -1 is the middle. */
        private static final List<Integer> ON_GRID = List.of(7, 0, 1, 6, -1, 2, 5, 4, 3);

        /** An unflipped tile, laid another way. */
        Tile flipped(Flips way) {
            Picture moved = way.apply(
                    new Picture(3, 3, ON_GRID.stream().mapToInt(place -> place).toArray()));
            return new Tile(
                    id,
                    way,
                    IntStream.range(0, WangIds.PLACES)
                            .map(ON_GRID::indexOf)
                            .mapToObj(at -> colors.get(moved.argb(at % 3, at / 3)))
                            .toList());
        }
    }

    /** The sets of a tileset that have tiles, its legacy terrains being one more. */
    static List<WangSet> allOf(Tag tileset) {
        return Stream.concat(
                        tileset.items("wangsets", "wangset").stream().map(set -> read(set, tileset)),
                        Stream.of(terrains(tileset)))
                .filter(set -> !set.tiles().isEmpty())
                .toList();
    }

    private static WangSet read(Tag set, Tag tileset) {
        // Before Tiled 1.5, the colours of corners were numbered apart from those of edges.
        int edgeColors = set.children("wangedgecolor").size();
        List<Color> colors = colors(Stream.of("wangcolor", "wangedgecolor", "wangcornercolor")
                .flatMap(kind -> set.children(kind).stream())
                .toList());
        String type = set.word("type", "mixed");
        List<Tile> tiles = new ArrayList<>();
        for (Tag tag : set.children("wangtile")) {
            int[] ids = WangIds.of(tag);
            for (int place = 0; place < ids.length; place++) {
                boolean corner = place % 2 == 1;
                boolean unused = ids[place] == 0 || type.equals(corner ? "edge" : "corner");
                ids[place] = unused ? 0 : ids[place] + (corner ? edgeColors : 0);
            }
            Flips flips = new Flips(tag.flag("hflip", false), tag.flag("vflip", false), tag.flag("dflip", false));
            tiles.add(tile(tag, "tileid", flips, ids, colors));
        }
        return new WangSet(set.find("name").orElse("Wang set"), colors, transformed(tiles, tileset));
    }

    private static WangSet terrains(Tag tileset) {
        List<Color> colors = colors(tileset.items("terraintypes", "terrain"));
        List<Tile> tiles = tileset.children("tile").stream()
                .filter(tile -> tile.find("terrain").isPresent())
                .map(tile -> tile(tile, "id", Flips.NONE, WangIds.ofTerrain(tile), colors))
                .toList();
        return new WangSet("Terrains", colors, transformed(tiles, tileset));
    }

    private static List<Color> colors(List<Tag> tags) {
        return tags.stream()
                .map(tag -> new Color(
                        tag.find("name").orElse("colour").strip(),
                        tag.color("color").map(argb -> argb & 0xFFFFFF).orElse(MetaTile.NO_COLOR),
                        TileSheet.probabilityOf(tag)))
                .toList();
    }

    private static Tile tile(Tag tag, String idAttribute, Flips flips, int[] ids, List<Color> colors) {
        if (Arrays.stream(ids).anyMatch(color -> color > colors.size())) {
            throw tag.error("this tile has a colour past the " + colors.size() + " of its set.");
        }
        return new Tile(
                tag.whole(idAttribute, 0, Gid.NUMBER),
                flips,
                Arrays.stream(ids).boxed().toList());
    }

    /** With the flipped and turned tiles that the tileset permits. */
    private static List<Tile> transformed(List<Tile> tiles, Tag tileset) {
        Tag permitted = tileset.child("transformations").orElse(new Tag("transformations"));
        boolean across = permitted.flag("hflip", false);
        boolean down = permitted.flag("vflip", false);
        boolean turns = permitted.flag("rotate", false);
        Set<List<Integer>> covered = permitted.flag("preferuntransformed", false)
                ? tiles.stream().map(Tile::colors).collect(Collectors.toSet())
                : Set.of();
        List<Tile> all = new ArrayList<>(tiles);
        for (Flips way : Flips.ALL.subList(1, Flips.ALL.size())) {
            boolean mirrors = way.horizontal() ^ way.vertical() ^ way.diagonal();
            boolean byFlips = !way.diagonal() && (across || !way.horizontal()) && (down || !way.vertical());
            if (turns ? across || down || !mirrors : byFlips) {
                tiles.stream()
                        .filter(tile -> tile.flips().equals(Flips.NONE))
                        .map(tile -> tile.flipped(way))
                        .filter(tile -> !covered.contains(tile.colors()))
                        .forEach(all::add);
            }
        }
        return all;
    }
}
