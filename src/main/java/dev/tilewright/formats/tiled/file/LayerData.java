package dev.tilewright.formats.tiled.file;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.Limits;
import dev.tilewright.core.grid.Box;
import dev.tilewright.formats.io.Names;
import dev.tilewright.formats.io.Numbers;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.stream.IntStream;

/** A tile layer's gids, read from and written to its {@code <data>} in whatever encoding that has. */
public final class LayerData {
    private static final int USUAL_CHUNK = 16;
    private static final int FARTHEST = 1 << 29;
    private static final long LARGEST_GID = 0xFFFFFFFFL;
    /** The gids, their bytes and their text. */
    private static final int BYTES_PER_CELL = 16;

    private final Tag layer;
    private final Tag data;

    public LayerData(Tag layer) {
        this.layer = layer;
        this.data = layer.child("data").orElseThrow(() -> layer.error("this layer has no data."));
    }

    /** An empty layer of an infinite map has no chunks, and nothing else either. */
    static boolean isChunked(Tag data) {
        return data.text().isBlank() && data.children("tile").isEmpty();
    }

    /** The parts of the map that the layer has gids for. */
    public List<Box> boxes() {
        return isChunked(data)
                ? data.children("chunk").stream().map(LayerData::box).toList()
                : List.of(box(layer));
    }

    private static Box box(Tag sized) {
        boolean placed = sized.kind().equals("chunk");
        int width = sized.whole("width", 1, Limits.CELLS);
        int height = sized.whole("height", 1, Limits.CELLS);
        if ((long) width * height > Limits.CELLS) {
            throw sized.error(width + "x" + height + " is past the limit of " + Limits.CELLS + " cells.");
        }
        Limits.requireHeap("a layer", (long) width * height * BYTES_PER_CELL);
        int x = placed ? sized.whole("x", -FARTHEST, FARTHEST) : 0;
        int y = placed ? sized.whole("y", -FARTHEST, FARTHEST) : 0;
        return new Box(x, y, width, height);
    }

    /** The gids within a box, row by row. */
    public int[] read(Box within) {
        int[] gids = new int[within.width() * within.height()];
        List<Tag> holders = isChunked(data) ? data.children("chunk") : List.of(data);
        for (Tag holder : holders) {
            Tag sized = holder.kind().equals("chunk") ? holder : layer;
            String name = "layer " + Names.quote(layer.find("name").orElse(""));
            Box box = box(sized);
            copy(holder.blaming(name, () -> decode(data, holder, sized)), box, gids, within);
        }
        return gids;
    }

    /** Copies the cells that lie in both boxes. */
    private static void copy(int[] source, Box from, int[] target, Box to) {
        int left = Math.max(from.x(), to.x());
        int length = Math.min(from.x() + from.width(), to.x() + to.width()) - left;
        int bottom = Math.min(from.y() + from.height(), to.y() + to.height());
        for (int y = Math.max(from.y(), to.y()); y < bottom && length > 0; y++) {
            int start = (y - from.y()) * from.width() + left - from.x();
            System.arraycopy(source, start, target, (y - to.y()) * to.width() + left - to.x(), length);
        }
    }

    /** The gids in a holder, which is the data itself or one of its chunks; as many as {@code sized} says. */
    static int[] decode(Tag data, Tag holder, Tag sized) {
        Box box = box(sized);
        int count = box.width() * box.height();
        String encoding = data.word("encoding", "");
        int[] gids = switch (encoding) {
            case "" ->
                holder.children("tile").stream()
                        .mapToInt(tile -> gid(tile.word("gid", "0")))
                        .toArray();
            case "csv" -> fromCsv(holder.text(), count + 1);
            case "base64" -> fromBase64(holder.text(), Compression.of(data), count + 1);
            default ->
                throw new BadInputException(
                        "the encoding " + Names.quote(encoding) + " is unknown. Save with CSV or base64.");
        };
        if (gids.length != count) {
            throw new BadInputException("its data holds " + (gids.length > count ? "more than " + count : gids.length)
                    + " cells, but it is " + box.width() + "x" + box.height() + ".");
        }
        return gids;
    }

    private static int gid(String typed) {
        return (int) Numbers.whole(typed, 0, LARGEST_GID);
    }

    private static int[] fromCsv(String text, int most) {
        StringTokenizer numbers = new StringTokenizer(text, ",; \t\r\n");
        return IntStream.range(0, Math.min(most, numbers.countTokens()))
                .map(cell -> gid(numbers.nextToken()))
                .toArray();
    }

    private static int[] fromBase64(String text, Compression compression, int most) {
        byte[] packed;
        try {
            packed = Base64.getDecoder().decode(text.replaceAll("\\s", ""));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("its data is not valid base64.", e);
        }
        byte[] bytes = compression.unpack(packed, most * Integer.BYTES);
        int[] gids = new int[bytes.length / Integer.BYTES];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(gids);
        return gids;
    }

    /** Replaces all the gids with those of a finite map. */
    public void write(int[] gids, int width) {
        layer.set("width", width).set("height", gids.length / width);
        encode(gids, width, data);
    }

    /** Replaces all the gids with those of a box in an infinite map. Chunks keep their size; no empty one is added. */
    public void writeChunks(int[] gids, Box box) {
        Set<Box> present = new LinkedHashSet<>(boxes());
        Box size = present.stream().findFirst().orElse(new Box(0, 0, USUAL_CHUNK, USUAL_CHUNK));
        data.content().clear();
        for (int y = box.y() - Math.floorMod(box.y(), size.height()); y < box.y() + box.height(); y += size.height()) {
            for (int x = box.x() - Math.floorMod(box.x(), size.width()); x < box.x() + box.width(); x += size.width()) {
                int[] part = new int[size.width() * size.height()];
                Box place = new Box(x, y, size.width(), size.height());
                copy(gids, box, part, place);
                if (present.contains(place) || Arrays.stream(part).anyMatch(gid -> gid != 0)) {
                    Tag chunk = new Tag("chunk").set("x", x).set("y", y);
                    data.add(chunk.set("width", size.width()).set("height", size.height()));
                    encode(part, size.width(), chunk);
                }
            }
        }
    }

    private void encode(int[] gids, int width, Tag holder) {
        String old = holder.text();
        String before = old.isBlank()
                ? "\n"
                : old.substring(0, old.length() - old.stripLeading().length());
        String after = old.isBlank() ? "\n" : old.substring(old.stripTrailing().length());
        switch (data.word("encoding", "")) {
            case "csv" -> holder.setText(before + toCsv(gids, width) + after);
            case "base64" -> holder.setText(before + toBase64(gids) + after);
            default -> {
                holder.content().clear();
                for (int gid : gids) {
                    holder.add(gid == 0 ? new Tag("tile") : new Tag("tile").set("gid", Integer.toUnsignedLong(gid)));
                }
            }
        }
    }

    static String toCsv(int[] gids, int width) {
        StringBuilder text = new StringBuilder();
        for (int cell = 0; cell < gids.length; cell++) {
            text.append(cell == 0 ? "" : cell % width == 0 ? ",\n" : ",").append(Integer.toUnsignedLong(gids[cell]));
        }
        return text.toString();
    }

    private String toBase64(int[] gids) {
        ByteBuffer bytes = ByteBuffer.allocate(gids.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        bytes.asIntBuffer().put(gids);
        return Base64.getEncoder().encodeToString(Compression.of(data).pack(bytes.array()));
    }
}
