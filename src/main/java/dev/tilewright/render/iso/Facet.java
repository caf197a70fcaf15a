package dev.tilewright.render.iso;

import dev.tilewright.core.tiles.Voxels;
import java.util.Arrays;

/**
 * The voxel face that shows in one triangle of the picture, and the light on it. It is aimed anew for each triangle. Places
 * on the face are u and v, from 0 to 1: x and y on a top, and the horizontal axis and z on a side.
 */
final class Facet {
    /** The axis that it faces along, with the axes of u and v and its brightness under the sky and in the sun. */
    private enum Facing {
        TOP(2, 0, 1, 0.72f, 1.02f),
        LEFT(1, 0, 2, 0.62f, 0.88f),
        RIGHT(0, 1, 2, 0.64f, 0.64f);

        final int normal;
        final int u;
        final int v;
        final float shaded;
        final float sunlit;

        Facing(int normal, int u, int v, float shaded, float sunlit) {
            this.normal = normal;
            this.u = u;
            this.v = v;
            this.shaded = shaded;
            this.sunlit = sunlit;
        }
    }

    /** The light that a corner loses to each of the three voxels that may stand before it. */
    private static final float OCCLUSION = 0.11f;

    /** How much of the blue that it would lose a shadow keeps, which makes shade cool and light warm. */
    private static final float COOLNESS = 0.22f;

    private final Sight eye;
    private final Sight sun;
    private final int[] voxel = new int[3];
    private final int[] probe = new int[3];

    /** At (0, 0), (1, 0), (0, 1) and (1, 1). */
    private final float[] corners = new float[4];

    /** The sun's triangles halve the face along u + v = 1. The brightness of each half, or 0 until it is needed. */
    private final float[] halves = new float[2];

    private Facing facing = Facing.TOP;
    private int color;
    private int p = Integer.MIN_VALUE;
    private int q;
    private boolean right;

    /** @param sun a quarter turn further than the eye, which puts it to the left */
    Facet(Sight eye, Sight sun) {
        this.eye = eye;
        this.sun = sun;
    }

    /** Returns whether anything shows in this triangle. */
    boolean aim(int newP, int newQ, boolean newRight) {
        if (p != newP || q != newQ || right != newRight) {
            p = newP;
            q = newQ;
            right = newRight;
            find();
        }
        return color != Voxels.EMPTY;
    }

    private void find() {
        int level = eye.cast(p, q, right);
        if (level == Block.MISS) {
            color = Voxels.EMPTY;
            return;
        }
        voxel[0] = p + (level - 1 + Sight.thirdsPast(right)) / 3;
        voxel[1] = q + (level - 1 + Sight.thirdsPast(!right)) / 3;
        voxel[2] = (level - 1) / 3;
        facing = level % 3 == 0 ? Facing.TOP : level % 3 == Sight.thirdsPast(right) ? Facing.LEFT : Facing.RIGHT;
        color = eye.color(voxel[0], voxel[1], voxel[2]);
        Arrays.fill(halves, facing == Facing.RIGHT ? facing.shaded : 0);
        occlude();
    }

    private void occlude() {
        int west = before(-1, 0);
        int east = before(1, 0);
        int south = before(0, -1);
        int north = before(0, 1);
        corners[0] = openness(west, south, before(-1, -1));
        corners[1] = openness(east, south, before(1, -1));
        corners[2] = openness(west, north, before(-1, 1));
        corners[3] = openness(east, north, before(1, 1));
    }

    private static float openness(int beside, int other, int diagonal) {
        return 1 - OCCLUSION * (beside + other + (diagonal | (beside & other)));
    }

    /** 1 if there is a voxel at this offset in the layer before the face. */
    private int before(int du, int dv) {
        probe[facing.normal] = voxel[facing.normal] + 1;
        probe[facing.u] = voxel[facing.u] + du;
        probe[facing.v] = voxel[facing.v] + dv;
        return eye.color(probe[0], probe[1], probe[2]) == Voxels.EMPTY ? 0 : 1;
    }

    /** Whether the face is the first that the sun's ray meets. The sun's x is the eye's y, and its y the eye's -x. */
    private boolean isSunlit(int half) {
        int z = voxel[2];
        int sunP = voxel[1] - z;
        int sunQ = eye.columns * eye.cellWidth - 1 - voxel[0] - z;
        if (facing == Facing.TOP) {
            return sun.cast(sunP - 1, sunQ - 1, half == 1) == 3 * z + 3;
        }
        return half == 0 ? sun.cast(sunP, sunQ, true) == 3 * z + 1 : sun.cast(sunP, sunQ - 1, false) == 3 * z + 2;
    }

    /** The ARGB at a point of the triangle, given by how far it lies past p and q. */
    int shade(float pastP, float pastQ) {
        float across = facing == Facing.LEFT ? pastP - pastQ : pastQ - pastP;
        float u = facing == Facing.TOP ? pastP : across < 0 ? across + 1 : across;
        float v = facing == Facing.TOP ? pastQ : 1 - (facing == Facing.LEFT ? pastQ : pastP);
        int half = u + v > 1 ? 1 : 0;
        if (halves[half] == 0) {
            halves[half] = isSunlit(half) ? facing.sunlit : facing.shaded;
        }
        float low = corners[0] + u * (corners[1] - corners[0]);
        float high = corners[2] + u * (corners[3] - corners[2]);
        float light = halves[half] * (low + v * (high - low));
        float cool = COOLNESS * (1 - light);
        return 0xFF000000 | channel(16, light - cool / 4) | channel(8, light) | channel(0, light + cool);
    }

    private int channel(int shift, float light) {
        return Math.min(0xFF, (int) ((color >> shift & 0xFF) * light)) << shift;
    }

    /** The map's cell that the face belongs to. */
    int cell() {
        return eye.cell(voxel[0], voxel[1], voxel[2]);
    }
}
