package dev.tilewright.editor.canvas;

/** One of the things that the canvas draws, from the bottom up. */
interface Layer {
    void paint(CellRaster raster);
}
