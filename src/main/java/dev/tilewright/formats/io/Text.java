package dev.tilewright.formats.io;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.core.BadInputException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;

/** The one place where bytes become text. UTF-8, UTF-16 and UTF-32 are recognised with or without a byte-order mark. */
public final class Text {
    private static final String BYTE_ORDER_MARK = "\uFEFF";
    private static final String DOS_END_OF_FILE = "\u001A";

    private Text() {}

    /** Refuses text in a legacy code page, since nothing tells which one it is. */
    public static String decode(byte[] bytes) {
        return decode(bytes, UTF_8);
    }

    /** Takes text that is not Unicode to be in the fallback encoding. */
    public static String decode(byte[] bytes, Charset fallback) {
        Charset detected = detect(bytes);
        CharBuffer text = CharBuffer.allocate(bytes.length);
        if (!decodes(bytes, detected, text) && !(detected.equals(UTF_8) && decodes(bytes, fallback, text))) {
            long line = 1 + text.chars().filter(letter -> letter == '\n').count();
            throw new BadInputException(
                    "line " + line + " is not valid " + detected.name() + " text. Save the file as UTF-8.");
        }
        return withoutMarks(text.toString());
    }

    /** Leaves in {@code text} as much as could be decoded. */
    private static boolean decodes(byte[] bytes, Charset charset, CharBuffer text) {
        CoderResult result = charset.newDecoder().decode(ByteBuffer.wrap(bytes), text.clear(), true);
        text.flip();
        return result.isUnderflow();
    }

    private static Charset detect(byte[] bytes) {
        int first = bytes.length < 2 ? -1 : ByteBuffer.wrap(bytes).getChar(0);
        int second = bytes.length < 4 ? -1 : ByteBuffer.wrap(bytes).getChar(2);
        if (first == 0 || second == 0) {
            return Charset.forName(first == 0 ? "UTF-32BE" : "UTF-32LE");
        }
        if (first == 0xFEFF || first == 0xFFFE) {
            return first == 0xFEFF ? UTF_16BE : UTF_16LE;
        }
        // Without a mark, the zero halves of ASCII characters give UTF-16 and its byte order away.
        int[] zeros = new int[2];
        for (int i = 0; i < Math.min(bytes.length, 256); i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] < 2) {
            return UTF_8;
        }
        return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
    }

    private static String withoutMarks(String text) {
        int start = 0;
        while (text.startsWith(BYTE_ORDER_MARK, start)) {
            start++;
        }
        return text.substring(start, text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0));
    }
}
