package dev.tilewright.editor.canvas;

import dev.tilewright.editor.state.Feedback;

/** What the brush covers, is about to draw, waits for, was refused, and pushed aside. */
record FeedbackLayer(Feedback feedback) implements Layer {
    private static final Marking FOOTPRINT = new Marking(0xFFFFFF, 12, Marking.Pattern.NONE, true);
    private static final Marking PLANNED = new Marking(0xFFD84A, 24, Marking.Pattern.DOTS, true);
    private static final Marking QUEUED = new Marking(0x3D8BFF, 70, Marking.Pattern.STRIPES, false);
    private static final Marking REFUSED = new Marking(0xE5342E, 150, Marking.Pattern.CROSS, false);
    private static final Marking LOOSENED = new Marking(0xFF9A1F, 130, Marking.Pattern.RING, false);

    @Override
    public void paint(CellRaster raster) {
        QUEUED.paint(raster, feedback.queued.get());
        LOOSENED.paint(raster, feedback.loosened.get());
        REFUSED.paint(raster, feedback.refused.get());
        PLANNED.paint(raster, feedback.planned.get());
        FOOTPRINT.paint(raster, feedback.footprint.get());
    }
}
