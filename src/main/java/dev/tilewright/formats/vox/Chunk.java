package dev.tilewright.formats.vox;

import dev.tilewright.core.BadInputException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** A part of a .vox file, read from front to back. Reading past its end is a complaint that names its place. */
final class Chunk {
    private static final int ID_LENGTH = 4;

    private final String id;
    private final int start;
    private final ByteBuffer content;

    private Chunk(String id, int start, ByteBuffer content) {
        this.id = id;
        this.start = start;
        this.content = content.order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Hands over each chunk in the file's MAIN. */
    static void forEach(byte[] bytes, Consumer<Chunk> reader) {
        Chunk file = new Chunk("file", 0, ByteBuffer.wrap(bytes));
        if (bytes.length < 2 * ID_LENGTH || !file.text(ID_LENGTH).equals("VOX ")) {
            throw new BadInputException("this is not a MagicaVoxel file. Save it as .vox.");
        }
        file.integer();
        if (!file.text(ID_LENGTH).equals("MAIN")) {
            throw file.error("it does not begin with MAIN.");
        }
        int own = file.integer();
        int children = file.integer();
        file.take(own);
        int end = file.content.position() + file.available(children, 1);
        while (file.content.position() < end) {
            int start = file.content.position();
            String id = file.text(ID_LENGTH);
            int size = file.integer();
            int nested = file.integer();
            reader.accept(new Chunk(id, start, file.take(size)));
            file.take(nested);
        }
    }

    String id() {
        return id;
    }

    int integer() {
        available(1, Integer.BYTES);
        return content.getInt();
    }

    /** Reads how many items follow, each of at least this many bytes. */
    int count(int bytesEach) {
        return available(integer(), bytesEach);
    }

    ByteBuffer take(int size) {
        ByteBuffer part = content.slice(content.position(), available(size, 1));
        content.position(content.position() + size);
        return part;
    }

    Map<String, String> dictionary() {
        Map<String, String> entries = new HashMap<>();
        for (int left = count(2 * Integer.BYTES); left > 0; left--) {
            entries.put(text(integer()), text(integer()));
        }
        return entries;
    }

    BadInputException error(String complaint) {
        return new BadInputException(complaint).in(place());
    }

    String place() {
        return start == 0 ? "byte " + content.position() : id + " at byte " + start;
    }

    private String text(int length) {
        return StandardCharsets.UTF_8.decode(take(length)).toString();
    }

    private int available(int count, int bytesEach) {
        if (count < 0 || (long) count * bytesEach > content.remaining()) {
            throw error("the file is damaged or cut short.");
        }
        return count;
    }
}
