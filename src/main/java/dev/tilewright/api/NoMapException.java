package dev.tilewright.api;

/** Generation ended without a map. */
public final class NoMapException extends TilewrightException {
    private static final long serialVersionUID = 1L;

    /** Whether it is proved that no map exists. */
    private final boolean impossible;

    NoMapException(String reason, boolean impossible) {
        super(reason, null);
        this.impossible = impossible;
    }

    /** Whether it is proved that no map exists. If not, another seed may find one. */
    public boolean isImpossible() {
        return impossible;
    }
}
