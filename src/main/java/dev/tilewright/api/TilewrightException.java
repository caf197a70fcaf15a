package dev.tilewright.api;

import dev.tilewright.core.BadInputException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Something could not be done as asked. The message is fit to show to a user: it names the place and the cause. */
public class TilewrightException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TilewrightException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Runs internal code, and turns its complaints into this public kind. */
    static <T> T translating(Supplier<T> action) {
        try {
            return action.get();
        } catch (BadInputException e) {
            throw new TilewrightException(String.valueOf(e.getMessage()), e);
        }
    }
}
