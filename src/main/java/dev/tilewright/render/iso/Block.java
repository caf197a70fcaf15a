package dev.tilewright.render.iso;

import dev.tilewright.core.tiles.Voxels;

/**
 * A model in one turn, and where each ray that crosses its box first meets it.
 *
 * <p>Places along a ray are <em>levels</em>, three to a layer: the ray through a triangle's middle crosses a top face at each
 * multiple of three, and a side face at each level between.
 */
final class Block {
    static final int MISS = Integer.MIN_VALUE;

    private final Voxels voxels;

    /** By {@link #index}; 0 for a ray that meets nothing. */
    private final short[] levels;

    Block(Voxels voxels) {
        this.voxels = voxels;
        levels = new short[2 * (voxels.width() + voxels.depth()) * (voxels.height() + voxels.depth())];
        for (int z = 0; z < voxels.depth(); z++) {
            for (int y = 0; y < voxels.height(); y++) {
                for (int x = 0; x < voxels.width(); x++) {
                    if (voxels.isFilled(x, y, z)) {
                        add(x - z, y - z, 3 * z);
                    }
                }
            }
        }
    }

    /** A voxel covers six triangles: two with its top, and two with each of the sides that show. */
    private void add(int p, int q, int base) {
        cover(p - 1, q - 1, false, base + 3);
        cover(p - 1, q - 1, true, base + 3);
        cover(p, q - 1, false, base + 2);
        cover(p - 1, q, true, base + 2);
        cover(p, q, false, base + 1);
        cover(p, q, true, base + 1);
    }

    private void cover(int p, int q, boolean right, int level) {
        int index = index(p, q, right);
        levels[index] = (short) Math.max(levels[index], level);
    }

    private int index(int p, int q, boolean right) {
        return 2 * ((p + voxels.depth()) * (voxels.height() + voxels.depth()) + q + voxels.depth()) + (right ? 1 : 0);
    }

    Voxels voxels() {
        return voxels;
    }

    /** The level at which a ray through the box meets a voxel, or {@link #MISS}. */
    int level(int p, int q, boolean right) {
        int level = levels[index(p, q, right)];
        return level == 0 ? MISS : level;
    }
}
