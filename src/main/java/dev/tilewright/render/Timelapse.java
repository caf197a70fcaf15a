package dev.tilewright.render;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.edit.Timeline;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.tiles.Tileset;
import dev.tilewright.layers.LayeredMap;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A map's timeline as a looping GIF. Each frame holds only what changed, which keeps the file near one picture's size. */
public final class Timelapse {
    private static final int FRAMES = 80;
    private static final int LONGEST_SIDE = 1280;
    private static final int FRAME_CENTISECONDS = 6;
    private static final int LAST_FRAME_CENTISECONDS = 250;
    private static final int GROUND = 0xFF303336;
    private static final String FORMAT = "javax_imageio_gif_image_1.0";

    private final Timeline timeline;
    private final Topology topology;
    private final int width;
    private final int height;
    private final Palette palette;
    private final byte[] finished;
    private final byte[] byNode;
    private final byte[] shown;

    public Timelapse(Timeline timeline) {
        this.timeline = timeline;
        TileMap end = timeline.at(1);
        Tileset tileset = end.tileset();
        topology = end.topology();
        if (topology.depth() > 1) {
            throw new BadInputException("a timelapse is flat, and the map has " + topology.depth() + " floors.");
        }
        TileMap ground = LayeredMap.groundUnder(end);
        long longest = Math.max(
                (long) ground.topology().width() * ground.tileset().tileWidth(),
                (long) ground.topology().height() * ground.tileset().tileHeight());
        MapPainter painter = new MapPainter(end);
        BufferedImage image = longest <= LONGEST_SIDE ? painter.image() : painter.thumbnail(LONGEST_SIDE, LONGEST_SIDE);
        width = image.getWidth();
        height = image.getHeight();
        int[] pixels = Arrays.stream(Images.pixels(image))
                .map(argb -> Images.over(argb, GROUND))
                .toArray();
        int[] nodeColors = IntStream.range(0, tileset.tree().nodeCount())
                .map(node ->
                        node == tileset.tree().root() || tileset.tree().isTerminal(node) ? GROUND : tileset.color(node))
                .toArray();
        palette = new Palette(IntStream.concat(Arrays.stream(pixels), Arrays.stream(nodeColors))
                .toArray());
        finished = indexed(pixels);
        byNode = indexed(nodeColors);
        shown = new byte[pixels.length];
    }

    private byte[] indexed(int[] rgbs) {
        byte[] indexes = new byte[rgbs.length];
        for (int i = 0; i < rgbs.length; i++) {
            indexes[i] = palette.indexOf(rgbs[i]);
        }
        return indexes;
    }

    /** Leaves the stream open. Progress runs from 0 to 1. */
    public void write(OutputStream out, DoubleConsumer progress) throws IOException {
        Arrays.fill(shown, (byte) 0);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ImageWriteParam plain = writer.getDefaultWriteParam();
        plain.setProgressiveMode(ImageWriteParam.MODE_DISABLED);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.prepareWriteSequence(null);
            for (int frame = 0; frame <= FRAMES; frame++) {
                BufferedImage image = changesTo(timeline.at((double) frame / FRAMES));
                // Not createFromRenderedImage, which swaps the palette for a standard one.
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), plain);
                metadata.mergeTree(FORMAT, timing(frame));
                writer.writeToSequence(new IIOImage(image, null, metadata), plain);
                progress.accept((double) frame / FRAMES);
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    private BufferedImage changesTo(TileMap map) {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, palette.model());
        byte[] changes = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        for (int y = 0, i = 0; y < height; y++) {
            for (int x = 0; x < width; x++, i++) {
                int node = map.node(topology.cell(x * topology.width() / width, y * topology.height() / height));
                byte index = map.tileset().tree().isTerminal(node) ? finished[i] : byNode[node];
                changes[i] = index == shown[i] ? 0 : index;
                shown[i] = index;
            }
        }
        return image;
    }

    private static IIOMetadataNode timing(int frame) {
        IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
        control.setAttribute("disposalMethod", "doNotDispose");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "TRUE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute(
                "delayTime", Integer.toString(frame == FRAMES ? LAST_FRAME_CENTISECONDS : FRAME_CENTISECONDS));
        IIOMetadataNode root = new IIOMetadataNode(FORMAT);
        root.appendChild(control);
        if (frame == 0) {
            IIOMetadataNode forever = new IIOMetadataNode("ApplicationExtension");
            forever.setAttribute("applicationID", "NETSCAPE");
            forever.setAttribute("authenticationCode", "2.0");
            forever.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(forever);
        }
        return root;
    }
}
