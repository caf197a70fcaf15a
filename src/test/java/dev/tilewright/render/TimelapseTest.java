package dev.tilewright.render;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.core.edit.Document;
import dev.tilewright.core.edit.Session;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.testing.Maps;
import dev.tilewright.testing.Tilesets;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;

class TimelapseTest {
    @Test
    void theFramesBuildUpToExactlyTheMapsPicture() throws IOException {
        Session session = new Session(new Document(Maps.blank(Tilesets.island(), Topology.flat(20, 12), 1)));
        session.finish();
        ByteArrayOutputStream gif = new ByteArrayOutputStream();
        new Timelapse(session.timeline()).write(gif, progress -> {});

        int[] finished = Images.pixels(new MapPainter(session.draft().map()).image());
        BufferedImage screen = Images.blank(80, 48);
        List<Long> rightPixels = new ArrayList<>();
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        try (ImageInputStream in = ImageIO.createImageInputStream(new ByteArrayInputStream(gif.toByteArray()))) {
            reader.setInput(in);
            for (int frame = 0; frame < reader.getNumImages(true); frame++) {
                screen.getGraphics().drawImage(reader.read(frame), 0, 0, null);
                int[] shown = Images.pixels(screen);
                rightPixels.add(IntStream.range(0, shown.length)
                        .filter(i -> shown[i] == finished[i])
                        .count());
            }
        }
        assertThat(rightPixels).startsWith(0L).endsWith(80L * 48).isSorted();
        assertThat(Set.copyOf(rightPixels)).hasSizeGreaterThan(40);
    }
}
