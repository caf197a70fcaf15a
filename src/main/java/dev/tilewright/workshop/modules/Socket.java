package dev.tilewright.workshop.modules;

import dev.tilewright.core.BadInputException;
import dev.tilewright.core.grid.Side;
import java.util.stream.Stream;

/**
 * What a module's face offers to its neighbour. Two faces fit if their sockets have one name and their forms agree.
 *
 * <p>It is written as its name and, unless it is symmetric, its form: {@code wall}, {@code eave:flipped}, {@code stair:2}.
 */
public record Socket(String name, Form form) {
    /** Fits nothing, so that only rules give the face a neighbour. */
    public static final Socket NONE = new Socket("", Form.SYMMETRIC);

    /** What a face without a voxel is derived to have. */
    public static final Socket EMPTY = new Socket("empty", Form.SYMMETRIC);

    /** And one without a gap. */
    public static final Socket FULL = new Socket("full", Form.SYMMETRIC);

    /** How a face lies. */
    public enum Form {
        /** On a side, its own mirror image. Above and below, the same however it is turned. */
        SYMMETRIC(""),
        /** On a side. It fits only {@link #FLIPPED}, its mirror image. */
        NORMAL(":normal"),
        FLIPPED(":flipped"),
        /** Above and below: the rotation index, which grows by one with each quarter turn of the module. */
        TURN_0(":0"),
        TURN_1(":1"),
        TURN_2(":2"),
        TURN_3(":3"),
        /** Above and below, for a face such as a ridge, which half a turn leaves as it was. */
        ALONG_X(":x"),
        ALONG_Y(":y");

        private final String suffix;

        Form(String suffix) {
            this.suffix = suffix;
        }

        /** Whether a face on that {@link Side} can have this form. */
        public boolean suits(int side) {
            return this == SYMMETRIC || (this == NORMAL || this == FLIPPED) == (side < Side.FLAT);
        }

        Form turned() {
            return switch (this) {
                case TURN_0 -> TURN_1;
                case TURN_1 -> TURN_2;
                case TURN_2 -> TURN_3;
                case TURN_3 -> TURN_0;
                case ALONG_X -> ALONG_Y;
                case ALONG_Y -> ALONG_X;
                default -> this;
            };
        }
    }

    /** Reads a socket as it is written. Refuses a form that is unknown, or is not for a face on that {@link Side}. */
    public static Socket parse(String text, int side) {
        int colon = text.contains(":") ? text.indexOf(':') : text.length();
        String name = text.substring(0, colon).strip();
        String suffix = text.substring(colon).replaceAll("\\s", "");
        return Stream.of(Form.values())
                .filter(form -> form.suits(side) && form.suffix.equalsIgnoreCase(suffix))
                .findFirst()
                .map(form -> name.isEmpty() ? NONE : new Socket(name, form))
                .orElseThrow(() -> new BadInputException("\"" + text + "\" is no socket for the " + Side.EDGES.get(side)
                        + " face. Write a name alone, or followed by "
                        + (side < Side.FLAT ? ":normal or :flipped." : ":0, :1, :2, :3, :x or :y.")));
    }

    /** The socket that fits this one. */
    public Socket mate() {
        return switch (form) {
            case NORMAL -> new Socket(name, Form.FLIPPED);
            case FLIPPED -> new Socket(name, Form.NORMAL);
            default -> this;
        };
    }

    /** After a quarter turn of its module. */
    Socket turned() {
        return new Socket(name, form.turned());
    }

    @Override
    public String toString() {
        return name + form.suffix;
    }
}
