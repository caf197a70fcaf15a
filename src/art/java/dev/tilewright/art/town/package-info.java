/** The {@code town3d} tileset: voxel modules, the sockets that join them, and the districts that they are laid in. */
@NullMarked
package dev.tilewright.art.town;

import org.jspecify.annotations.NullMarked;
