package dev.tilewright.workshop.doctor;

import java.util.List;
import java.util.OptionalInt;

/**
 * One thing that the doctor found.
 *
 * @param cure what to do about it, or nothing if the message says so
 * @param places the tiles or meta-tiles that it is about, the one to look at first
 * @param side of the first place, if the trouble lies on one
 */
public record Finding(Kind kind, String message, String cure, List<String> places, OptionalInt side) {
    private static final int LONGEST_QUOTE = 60;

    public enum Kind {
        NO_MAP,
        NO_NEIGHBOUR,
        STRANDED,
        NEVER_MEET,
        NO_AREA,
        NEAR_COLORS,
        NO_WEIGHT,
        /** Cannot fill an area, but nothing asks it to: worth knowing, and no mistake. */
        PART,
        /** Limits the shapes of areas, which may be meant. */
        NO_CORNER
    }

    public Finding {
        places = List.copyOf(places);
    }

    Finding(Kind kind, String message, String cure, List<String> places) {
        this(kind, message, cure, places, OptionalInt.empty());
    }

    public boolean isWarning() {
        return kind != Kind.PART && kind != Kind.NO_CORNER;
    }

    static String quote(String name) {
        String shown = name.length() > LONGEST_QUOTE ? name.substring(0, LONGEST_QUOTE) + "..." : name;
        return "\"" + shown.replaceAll("\\p{Cc}", " ") + "\"";
    }
}
