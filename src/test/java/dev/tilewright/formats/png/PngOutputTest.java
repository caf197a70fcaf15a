package dev.tilewright.formats.png;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.formats.io.Staging;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngOutputTest {
    private static final int STRIP = 7;

    @ParameterizedTest
    @CsvSource({
        "900, 100, 1, 256, false",
        "300, 40, 3, 5, false",
        "601, 86, 7, 256, true",
        "601, 86, 7, 257, false",
    })
    void bandsJoinIntoOnePictureWhichHasAPaletteOnlyIfLarge(
            int width, int strips, int scale, int colorCount, boolean indexed) throws IOException {
        int[] colors = new Random(1).ints(colorCount).toArray();
        IntBinaryOperator colorAt = (x, y) -> colors[(x * x + 31 * y) % colorCount];
        PngOutput png = new PngOutput(width, STRIP, strips, scale).drawnIn(() -> IntStream.of(colors));
        PngOutput.Strips painter =
                (strip, pixels) -> Arrays.setAll(pixels, i -> colorAt.applyAsInt(i % width, strip * STRIP + i / width));
        Staging.Content content = out -> png.write(out, painter, done -> {});
        byte[] file = content.bytes();

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(file));
        assertThat(image.getType() == BufferedImage.TYPE_BYTE_INDEXED).isEqualTo(indexed);
        assertThat(IntStream.range(0, width * STRIP * strips).filter(i -> {
                    int x = i % width;
                    int y = i / width;
                    return image.getRGB(x * scale + y % scale, y * scale + x % scale) != colorAt.applyAsInt(x, y);
                }))
                .isEmpty();
        assertThat(inflatedLength(file)).isEqualTo((1 + image.getWidth() * (indexed ? 1L : 4L)) * image.getHeight());
    }

    @Test
    void oneThreadWritesTheSameBytesAsSeveral() {
        Set<Thread> alone = ConcurrentHashMap.newKeySet();
        Set<Thread> several = ConcurrentHashMap.newKeySet();
        assertThat(written(1, alone)).isEqualTo(written(3, several));
        assertThat(alone).hasSize(1);
        assertThat(several).hasSize(3);
    }

    private static byte[] written(int threads, Set<Thread> painters) {
        PngOutput.Strips painter = (strip, pixels) -> {
            painters.add(Thread.currentThread());
            Arrays.setAll(pixels, i -> i * strip);
        };
        Staging.Content content =
                out -> new PngOutput(1024, STRIP, 150, 1).onThreads(threads).write(out, painter, done -> {});
        return content.bytes();
    }

    /** Unlike ImageIO, reads the stream to its end, where zlib verifies the checksum. */
    private static long inflatedLength(byte[] png) throws IOException {
        ByteArrayOutputStream stream = new ByteArrayOutputStream();
        for (int at = 8, length; at < png.length; at += length + 12) {
            length = ByteBuffer.wrap(png).getInt(at);
            if (new String(png, at + 4, 4, StandardCharsets.US_ASCII).equals("IDAT")) {
                stream.write(png, at + 8, length);
            }
        }
        return new InflaterInputStream(new ByteArrayInputStream(stream.toByteArray()))
                .transferTo(OutputStream.nullOutputStream());
    }
}
