package dev.tilewright.editor.rules;

import dev.tilewright.editor.widgets.Value;
import dev.tilewright.rules.Range;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JPanel;

/** "At least", "at most", "exactly" or "between", with the numbers that it takes. */
final class RangeBlank implements Supplier<Range> {
    private enum Bound {
        AT_LEAST,
        AT_MOST,
        EXACTLY,
        BETWEEN
    }

    private final Value<Bound> bound;
    private final Blanks.Blank<Integer> first;
    private final Blanks.Blank<Integer> second;

    RangeBlank(Blanks blanks, String lead, Range range) {
        bound = new Value<>(boundOf(range));
        first = blanks.number("count", "The count", bound.get() == Bound.AT_MOST ? range.max() : range.min());
        second = blanks.number("most", "The upper count", range.max() == Range.UNBOUNDED ? range.min() : range.max());
        blanks.line(
                lead,
                blanks.choice(
                        "bound", "Bound", bound, List.of(Bound.values()), "at least", "at most", "exactly", "between"),
                first);
        JPanel upper = blanks.line("and", second);
        bound.bind(now -> upper.setVisible(now == Bound.BETWEEN));
    }

    private static Bound boundOf(Range range) {
        if (range.min() == range.max()) {
            return Bound.EXACTLY;
        }
        if (range.max() == Range.UNBOUNDED) {
            return Bound.AT_LEAST;
        }
        return range.min() == 0 ? Bound.AT_MOST : Bound.BETWEEN;
    }

    @Override
    public Range get() {
        return switch (bound.get()) {
            case AT_LEAST -> Range.atLeast(first.get());
            case AT_MOST -> Range.atMost(first.get());
            case EXACTLY -> Range.exactly(first.get());
            case BETWEEN -> new Range(first.get(), second.get());
        };
    }
}
