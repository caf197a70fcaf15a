/** What a map with floors or voxels adds to the window: the choice of floor, and the isometric view. */
@NullMarked
package dev.tilewright.editor.space;

import org.jspecify.annotations.NullMarked;
