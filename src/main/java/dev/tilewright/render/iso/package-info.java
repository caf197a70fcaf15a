/**
 * Voxel maps in isometric view, drawn by casting rays.
 *
 * <p>The eye looks down the diagonal of the voxels, from where x, y and z are all greatest. Along a ray, {@code p = x - z} and
 * {@code q = y - z} stay the same, and their whole values cut the picture into diamonds, each of a left and a right
 * triangle. All rays through one triangle meet the same faces, so it takes one ray, in whole numbers, and no seam can open.
 */
@NullMarked
package dev.tilewright.render.iso;

import org.jspecify.annotations.NullMarked;
