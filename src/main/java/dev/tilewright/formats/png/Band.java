package dev.tilewright.formats.png;

import java.io.ByteArrayOutputStream;
import java.util.zip.Adler32;
import java.util.zip.Deflater;

/**
 * Some rows of a picture, compressed apart from all others. Each band ends on a whole byte, so bands made on different
 * threads join into one zlib stream.
 */
final class Band {
    static final int EMPTY_CHECKSUM = 1;

    private static final int LEVEL = 4;
    private static final int ADLER_MODULUS = 65521;

    private final Deflater deflater = new Deflater(LEVEL, true);
    private final Adler32 checksum = new Adler32();
    private final ByteArrayOutputStream packed = new ByteArrayOutputStream();
    private final byte[] buffer = new byte[1 << 16];
    private long length;

    void add(byte[] row) {
        checksum.update(row);
        length += row.length;
        deflater.setInput(row);
        while (!deflater.needsInput()) {
            drain(Deflater.NO_FLUSH);
        }
    }

    /** Nothing can be added afterwards. */
    void end() {
        boolean more = true;
        while (more) {
            more = drain(Deflater.SYNC_FLUSH) == buffer.length;
        }
        deflater.end();
    }

    private int drain(int flush) {
        int count = deflater.deflate(buffer, 0, buffer.length, flush);
        packed.write(buffer, 0, count);
        return count;
    }

    byte[] bytes() {
        return packed.toByteArray();
    }

    /** The Adler-32 of all rows up to this band's last, given that of the rows before it. */
    int checksumAfter(int before) {
        long own = checksum.getValue();
        // Each of the two running sums would have started from the earlier rows' instead of from 1 and 0.
        long headStart = (before & 0xFFFF) - 1L;
        int low = Math.floorMod((own & 0xFFFF) + headStart, ADLER_MODULUS);
        int high = Math.floorMod((own >>> 16) + (before >>> 16) + headStart * length, ADLER_MODULUS);
        return high << 16 | low;
    }
}
