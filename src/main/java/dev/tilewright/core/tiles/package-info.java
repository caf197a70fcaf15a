/** The tileset: terminals, the meta-tree over them, and which may stand beside which. */
@NullMarked
package dev.tilewright.core.tiles;

import org.jspecify.annotations.NullMarked;
