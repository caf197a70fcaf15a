package dev.tilewright.core;

/** The sizes past which input is refused, before any work is spent on it. */
public final class Limits {
    public static final int CELLS = 4096 * 4096;
    public static final int TERMINALS = 16_384;
    public static final int META_TILES = 16_384;
    /** Ways down the meta-tree, from any node to any other. Only a tangle of shared children comes near this. */
    public static final int PATHS = 1 << 20;

    public static final int TREE_DEPTH = 64;
    public static final double WEIGHT = 1e12;
    public static final int PATCH_SIZE = 1024;
    public static final int EXAMPLE_CELLS = 1024 * 1024;
    /** Different colours or tiles in the pictures of one lesson. */
    public static final int EXAMPLE_SYMBOLS = 4096;

    /** Voxels along each side of a module. */
    public static final int MODULE_SIDE = 64;

    /** Voxels in the box around a scene that is read. */
    public static final int SCENE_VOXELS = 512 * 512 * 256;

    private static final long MEGABYTE = 1 << 20;

    private Limits() {}

    /** Refuses a job that cannot fit in the heap, saying how much it needs. */
    public static void requireHeap(String job, long bytes) {
        long heap = Runtime.getRuntime().maxMemory();
        long needed = withMargin(bytes);
        if (needed > heap) {
            long megabytes = needed / MEGABYTE + 1;
            throw new BadInputException(job + " needs about " + megabytes + " MB of memory, but Java was given "
                    + heap / MEGABYTE + " MB. Start it with -Xmx" + (megabytes + megabytes / 8)
                    + "m, or make it smaller.");
        }
    }

    /** As {@link #requireHeap}, for a job that is still growing, so that no size can be promised to be enough. */
    public static void requireHeapSoFar(String job, long bytes) {
        if (withMargin(bytes) > Runtime.getRuntime().maxMemory()) {
            throw new BadInputException(job + " needs more than " + heapAndCure());
        }
    }

    /** The complaint for a job that was not seen to be too large until it failed. */
    public static BadInputException outOfHeap(String job, OutOfMemoryError cause) {
        return new BadInputException(job + " used up " + heapAndCure(), cause);
    }

    private static String heapAndCure() {
        return "the " + Runtime.getRuntime().maxMemory() / MEGABYTE
                + " MB of memory that Java was given. Start it with a larger -Xmx, or make it smaller.";
    }

    private static long withMargin(long bytes) {
        return bytes + bytes / 4 + 16 * MEGABYTE;
    }
}
