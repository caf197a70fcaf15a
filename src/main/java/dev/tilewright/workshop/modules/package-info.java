/** How voxel modules join: their sockets, materials and exclusions, and how those turn. */
@NullMarked
package dev.tilewright.workshop.modules;

import org.jspecify.annotations.NullMarked;
