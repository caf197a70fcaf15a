package dev.tilewright.cli;

/** The input was sound, but no map exists for it or none was found in time. */
final class NoMapFound extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NoMapFound(String reason) {
        super(reason);
    }
}
