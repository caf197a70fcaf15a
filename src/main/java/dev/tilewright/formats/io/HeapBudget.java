package dev.tilewright.formats.io;

import dev.tilewright.core.Limits;

/** Adds up the memory that the parts of one file hold, since each may fit in the heap although together they do not. */
public final class HeapBudget {
    private final String job;
    private long held;

    /** @param job what a complaint says needs the memory */
    public HeapBudget(String job) {
        this.job = job;
    }

    public void hold(long bytes) {
        held += bytes;
        Limits.requireHeapSoFar(job, held);
    }

    public void holdPixels(long pixels) {
        hold(pixels * Integer.BYTES);
    }

    /** Asks for room for a picture that is about to be made, and for the drafts that making it takes. */
    public void reservePicture(int width, int height) {
        long bytes = (long) width * height * Integer.BYTES;
        Limits.requireHeapSoFar(job, held + 3 * bytes);
        held += bytes;
    }
}
