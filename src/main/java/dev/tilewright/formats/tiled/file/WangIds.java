package dev.tilewright.formats.tiled.file;

import dev.tilewright.formats.io.Numbers;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A Wang tile's eight colours, clockwise from its top edge. 0 is "no colour". */
public final class WangIds {
    public static final int PLACES = 8;

    private static final int MOST_COLORS = 254;

    private WangIds() {}

    /** From the "wangid" of a {@code <wangtile>}: a list or, before Tiled 1.5, a hexadecimal digit for each place. */
    public static int[] of(Tag wangTile) {
        wangTile.get("wangid");
        String typed = wangTile.word("wangid", "");
        if (typed.matches("0x\\p{XDigit}{1,8}")) {
            long digits = Long.decode(typed);
            return IntStream.range(0, PLACES)
                    .map(place -> (int) (digits >> (4 * place)) & 0xF)
                    .toArray();
        }
        return list(wangTile, "wangid", PLACES, 0);
    }

    /** From the "terrain" of a {@code <tile>}, which lists its corners row by row and counts terrains from 0. */
    public static int[] ofTerrain(Tag tile) {
        int[] corners = list(tile, "terrain", 4, 1);
        return new int[] {0, corners[1], 0, corners[3], 0, corners[2], 0, corners[0]};
    }

    private static int[] list(Tag tag, String attribute, int length, int added) {
        String[] items = tag.get(attribute).split(",", -1);
        if (items.length != length) {
            throw tag.error("a " + attribute + " lists " + length + " numbers, but this has " + items.length + ".");
        }
        return tag.blaming(
                attribute,
                () -> Stream.of(items)
                        .mapToInt(item -> item.isBlank() ? 0 : (int) Numbers.whole(item, -added, MOST_COLORS) + added)
                        .toArray());
    }
}
