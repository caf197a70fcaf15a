package dev.tilewright.editor.tools;

import dev.tilewright.core.edit.Report;
import dev.tilewright.core.edit.Template;
import dev.tilewright.editor.state.Workbench;
import dev.tilewright.editor.widgets.Value;
import java.util.Optional;
import org.roaringbitmap.RoaringBitmap;

/** The stamp tool, put together from a click and an edit. */
final class Stamping {
    private Stamping() {}

    static Tool tool(Workbench bench) {
        Value<Optional<Template>> held = bench.stamp.template;
        return new ClickTool(
                bench,
                (at, most) -> held.get()
                        .map(template -> template.at(bench.map.topology(), at.x(), at.y(), at.floor())
                                .cells())
                        .orElseGet(RoaringBitmap::new),
                new EditEffect(
                        bench,
                        at -> "Stamp",
                        (at, cells) -> held.get()
                                .map(template ->
                                        template.stamp(at.x(), at.y(), at.floor(), cells, bench.brush.fit.get()))
                                .orElse(draft -> Report.done()),
                        true));
    }
}
