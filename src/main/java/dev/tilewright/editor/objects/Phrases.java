package dev.tilewright.editor.objects;

import dev.tilewright.objects.ObjectKind;
import dev.tilewright.rules.Range;
import java.util.ArrayList;
import java.util.List;

/** A kind of object in plain words. */
final class Phrases {
    private Phrases() {}

    /** Such as "1 for each chest, 10 to 20 steps away over road, on grass." */
    static String of(ObjectKind kind) {
        List<String> parts = new ArrayList<>();
        kind.link().ifPresent(link -> parts.add("for each " + link.to()));
        kind.link()
                .ifPresent(link -> parts.add(of(link.distance())
                        + (link.walking().isEmpty()
                                ? " cells away"
                                : " steps away over " + String.join(" or ", link.walking()))));
        if (!kind.on().isEmpty()) {
            parts.add("on " + String.join(" or ", kind.on()));
        }
        kind.region().ifPresent(zone -> parts.add(zone.phrase()));
        return of(kind.count()) + " " + (parts.isEmpty() ? "anywhere" : String.join(", ", parts)) + ".";
    }

    private static String of(Range range) {
        if (range.max() == Range.UNBOUNDED) {
            return range.min() + " or more";
        }
        return range.min() + (range.min() == range.max() ? "" : " to " + range.max());
    }
}
