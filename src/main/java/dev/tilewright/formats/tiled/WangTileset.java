package dev.tilewright.formats.tiled;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Axis;
import dev.tilewright.core.tiles.Look;
import dev.tilewright.core.tiles.MetaTile;
import dev.tilewright.core.tiles.MetaTree;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.core.tiles.Piece;
import dev.tilewright.core.tiles.Rule;
import dev.tilewright.core.tiles.Stacks;
import dev.tilewright.core.tiles.Terminal;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.core.tiles.TilesetBuilder;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.tiled.file.WangIds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Makes a tileset of a Wang set. Tiles may touch where their colours agree. Each colour is a meta-tile over the tiles
 * that show it, and the root lays the colours in patches.
 */
final class WangTileset {
    /** @param colors by place, as in {@link WangSet.Tile} */
    private record Entry(Terminal terminal, List<Integer> colors, double probability) {}

    private static final int PATCH = 9;
    /** Makes a tile of several colours so rare that it stands only where a patch ends. */
    private static final double BORDER = 1e-5;
    /** Among those, each place of another colour makes a tile this much rarer, which keeps borders plain. */
    private static final double OTHER_COLOR = 0.25;

    private static final List<Integer> LEFT = List.of(7, 6, 5);
    private static final List<Integer> RIGHT = List.of(1, 2, 3);
    private static final List<Integer> TOP = List.of(7, 0, 1);
    private static final List<Integer> BOTTOM = List.of(5, 4, 3);

    private final TileSheet sheet;
    private final WangSet set;
    private final UniqueNames names = new UniqueNames();
    private final List<WangSet.Color> colors = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    /** The places that any tile colours. */
    private final List<Integer> places;

    private WangTileset(TileSheet sheet, WangSet set) {
        this.sheet = sheet;
        this.set = set;
        this.places = IntStream.range(0, WangIds.PLACES)
                .filter(place ->
                        set.tiles().stream().anyMatch(tile -> tile.colors().get(place) != 0))
                .boxed()
                .toList();
        colors.add(new WangSet.Color("no colour", MetaTile.NO_COLOR, 1));
        colors.addAll(set.colors());
        colors.replaceAll(color -> new WangSet.Color(names.claim(color.name()), color.rgb(), color.probability()));
    }

    /** From the set of this name, or else from the one with the most tiles. */
    static Tileset of(TileSheet sheet, Optional<String> setName) {
        List<WangSet> sets = WangSet.allOf(sheet.tag());
        if (sets.isEmpty()) {
            throw new BadInputException("this tileset has no Wang set (terrain), so nothing says which tiles may touch."
                    + " Add one in Tiled, or open a map that is made with it.");
        }
        Names known = new Names("Wang set", sets.stream().map(WangSet::name).toList());
        WangSet set = setName.map(name -> sets.get(known.require(name)))
                .orElseGet(() -> Collections.max(
                        sets, Comparator.comparing(each -> each.tiles().size())));
        return new WangTileset(sheet, set).build();
    }

    private Tileset build() {
        int width = sheet.tag().whole("tilewidth", 1, TileSheet.LONGEST_SIDE);
        int height = sheet.tag().whole("tileheight", 1, TileSheet.LONGEST_SIDE);
        TilesetBuilder builder = new TilesetBuilder(sheet.name());
        Piece.Layer layer = new Piece.Layer(0, set.name());
        for (WangSet.Tile tile : set.tiles()) {
            if (width == height || !tile.flips().diagonal()) {
                List<Piece> stack = List.of(sheet.piece(layer, tile.id(), tile.flips()));
                sheet.budget().reservePicture(width, height);
                List<Look> look = List.of(new Look(Stacks.flatten(stack, width, height), 1));
                Terminal terminal = new Terminal(names.claim(sheet.nameOf(tile.id(), tile.flips())), look, stack);
                builder.add(terminal);
                entries.add(new Entry(terminal, tile.colors(), sheet.probability(tile.id())));
            }
        }
        // Tiles that fade into no colour are meant to lie among empty cells.
        if (entries.stream().anyMatch(entry -> share(entry, 0) > 0) && !hasPlainTile(0)) {
            Terminal empty = new Terminal(names.claim("empty"), Picture.filled(width, height, 0));
            builder.add(empty);
            entries.add(new Entry(empty, Collections.nCopies(WangIds.PLACES, 0), 1));
        }
        addColors(builder);
        return builder.addAll(rules(Axis.X, RIGHT, LEFT))
                .addAll(rules(Axis.Y, BOTTOM, TOP))
                .build();
    }

    /** At how many places the tile has the colour. */
    private int share(Entry entry, int color) {
        return (int) places.stream()
                .filter(place -> entry.colors().get(place) == color)
                .count();
    }

    private boolean hasPlainTile(int color) {
        return entries.stream().anyMatch(entry -> share(entry, color) == places.size());
    }

    /** The colour that meets the most others is the ground: it comes last, so that the others lie on it. */
    private void addColors(TilesetBuilder builder) {
        List<MetaTile.Child> shown = new ArrayList<>();
        Map<String, Long> partners = new HashMap<>();
        for (int color = 0; color < colors.size(); color++) {
            int own = color;
            List<Entry> members =
                    entries.stream().filter(entry -> share(entry, own) > 0).toList();
            if (!members.isEmpty()) {
                WangSet.Color declared = colors.get(color);
                List<MetaTile.Child> children = members.stream()
                        .map(entry -> new MetaTile.Child(entry.terminal().name(), weight(entry, own)))
                        .toList();
                builder.add(new MetaTile(declared.name(), declared.rgb(), false, 0, children));
                long met = members.stream()
                        .flatMap(entry -> places.stream().map(entry.colors()::get))
                        .distinct()
                        .count();
                partners.put(declared.name(), met);
                shown.add(new MetaTile.Child(declared.name(), declared.probability() * Math.max(1, met - 1)));
            }
        }
        if (shown.isEmpty()) {
            throw new BadInputException("no tile of the Wang set " + Names.quote(set.name()) + " has a colour.");
        }
        shown.sort(Comparator.comparing(child -> partners.getOrDefault(child.name(), 0L)));
        builder.add(new MetaTile(MetaTree.ROOT, MetaTile.NO_COLOR, false, PATCH, shown));
    }

    private double weight(Entry entry, int color) {
        int others = places.size() - share(entry, color);
        return entry.probability() * Math.pow(OTHER_COLOR, others) * (others == 0 ? 1 : BORDER);
    }

    private List<Rule> rules(Axis axis, List<Integer> leading, List<Integer> following) {
        Map<List<Integer>, List<String>> seconds = bySide(following);
        return bySide(leading).entrySet().stream()
                .filter(side -> seconds.containsKey(side.getKey()))
                .map(side -> new Rule(axis, side.getValue(), seconds.getOrDefault(side.getKey(), List.of())))
                .toList();
    }

    private Map<List<Integer>, List<String>> bySide(List<Integer> side) {
        return entries.stream()
                .collect(Collectors.groupingBy(
                        entry -> side.stream().map(entry.colors()::get).toList(),
                        LinkedHashMap::new,
                        Collectors.mapping(entry -> entry.terminal().name(), Collectors.toList())));
    }
}
