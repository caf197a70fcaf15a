package dev.tilewright.editor.canvas;

import dev.tilewright.editor.state.Explanation;
import dev.tilewright.editor.worker.Mirror;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.List;

/** Influences on a cell, the waves of an edit, and the chain of rules that keeps a tile out. */
record ExplanationLayer(Mirror map, Explanation explanation) implements Layer {
    private static final Marking RESTRICTOR = new Marking(0x8A3DFF, 130, Marking.Pattern.RING, false);
    private static final Marking RESTRICTED = new Marking(0xFF9A1F, 110, Marking.Pattern.DOTS, false);
    private static final Marking REOPENED = new Marking(0x1F6FFF, 140, Marking.Pattern.RING, false);
    private static final Marking NARROWED = new Marking(0xF0442E, 110, Marking.Pattern.DOTS, false);

    @Override
    public void paint(CellRaster raster) {
        RESTRICTOR.paint(raster, explanation.restrictors.get());
        RESTRICTED.paint(raster, explanation.restricted.get());
        REOPENED.paint(raster, explanation.reopened.get());
        NARROWED.paint(raster, explanation.narrowed.get());
    }

    /** A line through the chain, from a dot on the cell asked about to a frame around the one to blame. */
    @Override
    public void paintOver(Graphics2D g, Viewport viewport) {
        List<Rectangle> cells = explanation.chain.get().stream()
                .map(cell -> viewport.pixels(
                        new Rectangle(map.topology().x(cell), map.topology().y(cell), 1, 1)))
                .toList();
        if (cells.isEmpty()) {
            return;
        }
        Rectangle first = cells.get(0);
        Path2D line = new Path2D.Double(new Ellipse2D.Double(first.getCenterX() - 2, first.getCenterY() - 2, 4, 4));
        line.moveTo(first.getCenterX(), first.getCenterY());
        cells.forEach(cell -> line.lineTo(cell.getCenterX(), cell.getCenterY()));
        line.append(cells.get(cells.size() - 1), false);
        Haloed.draw(g, line, 0xE5342E);
    }
}
