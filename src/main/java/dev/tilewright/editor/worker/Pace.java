package dev.tilewright.editor.worker;

/**
 * Whether and how fast the generator runs.
 *
 * @param speed from 0, a few steps a second, to {@link #INSTANT}
 */
public record Pace(boolean running, int speed) {
    public static final int INSTANT = 100;

    boolean isInstant() {
        return speed >= INSTANT;
    }

    /** From 10 to 100,000, evenly on a logarithmic scale. */
    double stepsPerSecond() {
        return Math.pow(10, 1 + 4.0 * speed / INSTANT);
    }

    /** How far the Step button goes. */
    public int stride() {
        return (int) Math.min(256, Math.max(1, stepsPerSecond() / 30));
    }
}
