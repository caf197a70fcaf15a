package dev.tilewright.formats.vox;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;

/** Collects the little-endian content of a chunk. */
final class Bytes {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Bytes integers(int... values) {
        ByteBuffer buffer = ByteBuffer.allocate(values.length * Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        buffer.asIntBuffer().put(values);
        out.writeBytes(buffer.array());
        return this;
    }

    Bytes letters(String text) {
        out.writeBytes(text.getBytes(StandardCharsets.US_ASCII));
        return this;
    }

    /** Led by its length. */
    Bytes string(String text) {
        return integers(text.length()).letters(text);
    }

    /** Adds a chunk without children. */
    Bytes chunk(String id, Bytes content) {
        letters(id).integers(content.size(), 0).out.writeBytes(content.out.toByteArray());
        return this;
    }

    int size() {
        return out.size();
    }

    void writeTo(OutputStream target) throws IOException {
        out.writeTo(target);
    }
}
