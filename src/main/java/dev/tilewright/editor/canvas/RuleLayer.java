package dev.tilewright.editor.canvas;

import dev.tilewright.core.grid.Box;
import dev.tilewright.editor.state.RuleMarks;
import dev.tilewright.editor.worker.Mirror;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import org.roaringbitmap.RoaringBitmap;

/** The chosen rule on the map: its zone, its points and where it is broken. */
record RuleLayer(Mirror map, RuleMarks marks) implements Layer {
    private static final Marking ZONE = new Marking(0xB56BFF, 40, Marking.Pattern.NONE, true);
    private static final Marking BROKEN = new Marking(0xE5342E, 110, Marking.Pattern.CROSS, true);
    private static final Marking WIDELY_BROKEN = new Marking(0xE5342E, 45, Marking.Pattern.NONE, true);
    private static final int MARGIN = 5;

    /** More crosses than this would hide the map that is to be put right. */
    private static final int MOST_CROSSED = 100;

    @Override
    public void paint(CellRaster raster) {
        ZONE.paint(raster, marks.zone.get());
        RoaringBitmap broken = marks.broken.get();
        (broken.getCardinality() > MOST_CROSSED ? WIDELY_BROKEN : BROKEN).paint(raster, broken);
    }

    /** Rings and frames reach beyond their cells, so that one cell is found on a map that is seen from afar. */
    @Override
    public void paintOver(Graphics2D g, Viewport viewport) {
        for (int point : marks.points.get()) {
            Rectangle cell = around(RoaringBitmap.bitmapOf(point), viewport);
            Haloed.draw(g, new Ellipse2D.Double(cell.x, cell.y, cell.width, cell.height), 0x8A3DFF);
        }
        if (!marks.framed.get().isEmpty()) {
            Haloed.draw(g, around(marks.framed.get(), viewport), BROKEN.rgb());
        }
    }

    private Rectangle around(RoaringBitmap cells, Viewport viewport) {
        Box box = Box.around(map.topology(), cells);
        Rectangle pixels = viewport.pixels(new Rectangle(box.x(), box.y(), box.width(), box.height()));
        pixels.grow(MARGIN, MARGIN);
        return pixels;
    }
}
