package dev.tilewright.formats.png;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.tiles.Picture;
import dev.tilewright.render.Images;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngInputTest {
    /** Each picture is 2x1, its bytes spelled out as the PNG specification gives them. */
    @ParameterizedTest
    @CsvSource({
        "0, 1,  40,                       ,             ,             ff000000, ffffffff",
        "0, 2,  60,                       ,             0002,         ff555555, 00aaaaaa",
        "0, 4,  1f,                       ,             ,             ff111111, ffffffff",
        "0, 8,  8001,                     ,             ,             ff808080, ff010101",
        "0, 16, 80808081,                 ,             8081,         ff808080, 00808080",
        "2, 8,  010203040506,             ,             000400050006, ff010203, 00040506",
        "2, 16, 010102020303ffff00008080, ,             ,             ff010203, ffff0080",
        "3, 1,  80,                       112233445566, 7f,           ff445566, 7f112233",
        "3, 8,  0001,                     112233445566, ,             ff112233, ff445566",
        "4, 8,  80407fff,                 ,             ,             40808080, ff7f7f7f",
        "4, 16, 808040407f7fffff,         ,             ,             40808080, ff7f7f7f",
        "6, 8,  0102030405060700,         ,             ,             04010203, 00050607",
        "6, 16, 01010202030304040505060607070000, ,     ,             04010203, 00050607"
    })
    void readsEveryColourTypeAndDepth(
            int type, int depth, String row, String palette, String transparency, String left, String right)
            throws IOException {
        assertThat(PngInput.read(png(2, type, depth, row, palette, transparency)))
                .isEqualTo(new Picture(
                        2, 1, new int[] {Integer.parseUnsignedInt(left, 16), Integer.parseUnsignedInt(right, 16)}));
    }

    @Test
    void readsAnInterlacedPicture() throws IOException {
        int[] pixels = new Random(1).ints(11 * 9).toArray();
        Picture picture = new Picture(11, 9, pixels);
        var writer = ImageIO.getImageWritersByFormatName("png").next();
        var interlaced = writer.getDefaultWriteParam();
        interlaced.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (var out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(Images.of(picture), null, null), interlaced);
        }
        assertThat(PngInput.read(bytes.toByteArray())).isEqualTo(picture);
    }

    @Test
    void refusesAHugePictureFromItsHeader() {
        assertThatThrownBy(() -> PngInput.read(png(5000, 0, 8, "00", null, null), 64))
                .hasMessageContaining("5000x1 pixels is past the limit of 64x64");
    }

    @Test
    void refusesAPictureThatIsCutShort() throws IOException {
        byte[] whole = png(2, 0, 8, "8001", null, null);
        int end = 12;
        for (int length = 0; length < whole.length - end; length++) {
            byte[] start = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> PngInput.read(start)).isInstanceOf(BadInputException.class);
        }
    }

    @ParameterizedTest
    @CsvSource({"8, 2147483000", "33, 2147483000", "33, -1"})
    void refusesAChunkThatClaimsMoreThanTheFileHolds(int at, int length) throws IOException {
        byte[] bytes = png(2, 3, 8, "0001", "112233445566", null);
        ByteBuffer.wrap(bytes).putInt(at, length);
        assertThatThrownBy(() -> PngInput.read(bytes))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("the chunk at byte " + at);
    }

    @ParameterizedTest
    @CsvSource({"0", "4"})
    void theLastChunkMayNotClaimMoreEither(int bytesLost) throws IOException {
        byte[] whole = png(2, 0, 8, "8001", null, null);
        int last = whole.length - 12;
        ByteBuffer.wrap(whole).putInt(last, 2_000_000_000);
        assertThatThrownBy(() -> PngInput.read(Arrays.copyOf(whole, whole.length - bytesLost)))
                .hasMessageContaining("the chunk at byte " + last);
    }

    @ParameterizedTest
    @CsvSource({"3", "1000000"})
    void refusesAPictureWithFewerPixelsThanItClaims(int width) {
        assertThatThrownBy(() -> PngInput.read(png(width, 0, 8, "8001", null, null)))
                .hasMessageContaining("fewer than the " + width + "x1 pixels");
    }

    private static byte[] png(int width, int type, int depth, String row, String palette, String transparency)
            throws IOException {
        HexFormat hex = HexFormat.of();
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        png.write(hex.parseHex("89504e470d0a1a0a"));
        png.write(chunk(
                "IHDR",
                ByteBuffer.allocate(13)
                        .putInt(width)
                        .putInt(1)
                        .put((byte) depth)
                        .put((byte) type)
                        .array()));
        if (palette != null) {
            png.write(chunk("PLTE", hex.parseHex(palette)));
        }
        if (transparency != null) {
            png.write(chunk("tRNS", hex.parseHex(transparency)));
        }
        ByteArrayOutputStream data = new ByteArrayOutputStream();
        try (OutputStream deflating = new DeflaterOutputStream(data)) {
            deflating.write(hex.parseHex("00" + row));
        }
        png.write(chunk("IDAT", data.toByteArray()));
        png.write(chunk("IEND", new byte[0]));
        return png.toByteArray();
    }

    private static byte[] chunk(String type, byte[] data) {
        ByteBuffer chunk = ByteBuffer.allocate(data.length + 12)
                .putInt(data.length)
                .put(type.getBytes(US_ASCII))
                .put(data);
        CRC32 checksum = new CRC32();
        checksum.update(chunk.array(), 4, data.length + 4);
        return chunk.putInt((int) checksum.getValue()).array();
    }
}
