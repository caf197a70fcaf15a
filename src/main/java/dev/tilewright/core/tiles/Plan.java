package dev.tilewright.core.tiles;

import java.util.Arrays;
import java.util.Optional;

/** Draws voxels from above: the lower the darker, and with a line along the foot of each step. */
final class Plan {
    private static final int LEAST_PIXELS = 16;
    private static final double LOWEST_LIGHT = 0.72;
    private static final double LIGHT_AT_A_STEP = 0.75;

    private final Voxels voxels;
    private final int pixelsPerVoxel;

    /** Row by row, the layer of the highest voxel; -1 if there is none. */
    private final int[] tops;

    Plan(Voxels voxels) {
        this.voxels = voxels;
        pixelsPerVoxel = (LEAST_PIXELS - 1) / Math.min(voxels.width(), voxels.height()) + 1;
        tops = new int[voxels.width() * voxels.height()];
        Arrays.setAll(tops, column -> {
            int z = voxels.depth() - 1;
            while (z >= 0 && !voxels.isFilled(column % voxels.width(), column / voxels.width(), z)) {
                z--;
            }
            return z;
        });
    }

    Picture picture() {
        int width = voxels.width() * pixelsPerVoxel;
        int[] pixels = new int[width * voxels.height() * pixelsPerVoxel];
        Arrays.setAll(pixels, pixel -> color(pixel % width, pixel / width));
        return new Picture(width, pixels.length / width, pixels, Optional.of(voxels));
    }

    private int color(int x, int y) {
        int top = top(x, y);
        if (top < 0) {
            return 0;
        }
        boolean atStep = Math.max(Math.max(top(x - 1, y), top(x + 1, y)), Math.max(top(x, y - 1), top(x, y + 1))) > top;
        double light = LOWEST_LIGHT + (1 - LOWEST_LIGHT) * (top + 1) / voxels.depth();
        int color = voxels.at(x / pixelsPerVoxel, y / pixelsPerVoxel, top);
        int shaded = 0xFF000000;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            shaded |= (int) Math.round((color >> shift & 0xFF) * light * (atStep ? LIGHT_AT_A_STEP : 1)) << shift;
        }
        return shaded;
    }

    /** By pixel. The edge continues outward. */
    private int top(int x, int y) {
        int column = Math.max(0, Math.min(voxels.width() - 1, x / pixelsPerVoxel));
        int row = Math.max(0, Math.min(voxels.height() - 1, y / pixelsPerVoxel));
        return tops[row * voxels.width() + column];
    }
}
