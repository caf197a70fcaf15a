package dev.tilewright.editor.canvas;

import java.awt.Graphics2D;

/** One of the things that the canvas draws, from the bottom up. */
interface Layer {
    void paint(CellRaster raster);

    /** Draws lines that cross cells, on top of all layers' pixels and in device pixels. */
    default void paintOver(Graphics2D g, Viewport viewport) {}
}
