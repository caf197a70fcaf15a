package dev.tilewright.editor.panels;

import dev.tilewright.core.edit.TileMap;
import dev.tilewright.core.grid.Cells;
import dev.tilewright.core.grid.Topology;
import dev.tilewright.core.wave.Cell;
import dev.tilewright.editor.widgets.ImageBox;
import dev.tilewright.editor.widgets.Value;
import dev.tilewright.editor.widgets.Widgets;
import dev.tilewright.render.Images;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import net.miginfocom.swing.MigLayout;
import org.roaringbitmap.RoaringBitmap;

/** A snapshot beside the present map, with what they have in common dimmed at will. */
final class Comparison {
    private static final int WIDTH = 520;
    private static final int HEIGHT = 400;
    private static final int SAME = 0x98202020;

    private final List<TileMap> maps;
    private final List<BufferedImage> plain;
    private final List<BufferedImage> marked;
    private final RoaringBitmap differing;

    /** Takes a while on large maps, so it is made off the Swing thread. */
    Comparison(TileMap snapshot, TileMap now) {
        maps = List.of(snapshot, now);
        plain = maps.stream()
                .map(map -> Thumbnails.of(map, WIDTH * 2, HEIGHT * 2))
                .toList();
        differing = isComparable()
                ? Cells.where(now.topology().cells(), cell -> now.node(cell) != snapshot.node(cell))
                : new RoaringBitmap();
        marked = isComparable() ? List.of(differences(0), differences(1)) : plain;
    }

    private boolean isComparable() {
        return maps.get(0).tileset().equals(maps.get(1).tileset())
                && maps.get(0).topology().width() == maps.get(1).topology().width()
                && maps.get(0).topology().height() == maps.get(1).topology().height()
                && maps.get(0).topology().depth() == maps.get(1).topology().depth();
    }

    JComponent component(String name) {
        JPanel panel = new JPanel(new MigLayout("insets 0, wrap 2, gapx 12"));
        panel.add(Widgets.label(name));
        panel.add(Widgets.label("Now"));
        Value<Boolean> dimmed = new Value<>(isComparable() && !differing.isEmpty());
        for (int side : new int[] {0, 1}) {
            JLabel picture = new JLabel();
            dimmed.bind(on -> picture.setIcon(new ImageBox((on ? marked : plain).get(side), WIDTH, HEIGHT)));
            panel.add(picture);
        }
        if (isComparable()) {
            panel.add(Widgets.checkBox(
                    "compare.dim", (maps.get(0).tileset().hasVoxels() ? "Hide" : "Dim") + " what is the same", dimmed));
        }
        String verdict =
                isComparable() ? differing.getCardinality() + " cells differ" : "The two differ in size or tileset";
        panel.add(Widgets.named(Widgets.quietLabel(verdict), "compare.verdict", verdict));
        return panel;
    }

    /** In space, dimmed cells would still stand in front of those that differ, so they are left out. */
    private BufferedImage differences(int side) {
        TileMap map = maps.get(side);
        return map.tileset().hasVoxels()
                ? Thumbnails.of(
                        map.withStates(cell -> differing.contains(cell) ? map.state(cell) : Cell.BLANK),
                        WIDTH * 2,
                        HEIGHT * 2)
                : dim(plain.get(side));
    }

    private BufferedImage dim(BufferedImage image) {
        Topology topology = maps.get(1).topology();
        int width = image.getWidth();
        BufferedImage dimmed = Images.blank(width, image.getHeight());
        int[] pixels = Images.pixels(image);
        Arrays.setAll(Images.pixels(dimmed), i -> {
            int cell = topology.cell(
                    i % width * topology.width() / width, i / width * topology.height() / image.getHeight());
            return IntStream.range(0, topology.depth()).anyMatch(z -> differing.contains(cell + topology.cell(0, 0, z)))
                    ? pixels[i]
                    : Images.over(SAME, pixels[i]);
        });
        return dimmed;
    }
}
