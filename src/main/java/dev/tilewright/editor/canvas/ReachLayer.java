package dev.tilewright.editor.canvas;

import dev.tilewright.editor.state.RuleMarks;
import dev.tilewright.editor.widgets.Value;

/** What can be reached: the main area stays bright, the cut-off ones are striped, and all else is dimmed. */
record ReachLayer(Value<RuleMarks.Reach> reach) implements Layer {
    private static final Marking MAIN = new Marking(0x35E07A, 45, Marking.Pattern.NONE, true);
    private static final Marking CUT_OFF = new Marking(0xFF7A1A, 110, Marking.Pattern.STRIPES, true);
    private static final int DIMMED = 0x90181A1E;

    @Override
    public void paint(CellRaster raster) {
        RuleMarks.Reach now = reach.get();
        if (now.tiles().isEmpty()) {
            return;
        }
        raster.forEachCell((cell, offset) -> {
            if (now.main().contains(cell)) {
                MAIN.paint(raster, cell, offset, now.main()::contains);
            } else if (now.cutOff().contains(cell)) {
                CUT_OFF.paint(raster, cell, offset, now.cutOff()::contains);
            } else {
                raster.tint(offset, DIMMED);
            }
        });
    }
}
