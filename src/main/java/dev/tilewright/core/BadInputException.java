package dev.tilewright.core;

/** Input that cannot be used. The message is written for the user: it names the place, the cause and, if it can, a cure. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, Throwable cause) {
        super(message, cause);
    }

    /** The same complaint, led by the file or place in which it was found. */
    public BadInputException in(Object place) {
        return new BadInputException(place + ": " + getMessage(), this);
    }
}
