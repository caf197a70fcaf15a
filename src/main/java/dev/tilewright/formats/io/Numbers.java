package dev.tilewright.formats.io;

import dev.tilewright.core.BadInputException;
import java.math.BigDecimal;

/** Numbers as users type them, the same in every locale. */
public final class Numbers {
    private Numbers() {}

    /** A plain decimal such as 3, 0.5 or 1e-3; no NaN, no infinity and no decimal comma. */
    public static double decimal(String typed) {
        try {
            return new BigDecimal(typed.strip()).doubleValue();
        } catch (NumberFormatException e) {
            String cure = typed.contains(",") ? " Write decimals with a point, as in 0.5." : "";
            throw new BadInputException(Names.quote(typed) + " is not a number." + cure, e);
        }
    }

    public static long whole(String typed, long least, long most) {
        try {
            long number = Long.parseLong(typed.strip());
            if (number < least || number > most) {
                throw new BadInputException(
                        number + " is out of range: it must be from " + least + " to " + most + ".");
            }
            return number;
        } catch (NumberFormatException e) {
            throw new BadInputException(
                    Names.quote(typed) + " is not a whole number from " + least + " to " + most + ".", e);
        }
    }

    /** A colour as "#rrggbb". */
    public static String hex(int rgb) {
        return "#" + Integer.toHexString(rgb | 0xFF000000).substring(2);
    }
}
