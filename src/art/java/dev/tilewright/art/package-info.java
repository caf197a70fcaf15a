/** The source of the bundled tilesets: code and text pixel grids from which their atlases and rules are built. */
@NullMarked
package dev.tilewright.art;

import org.jspecify.annotations.NullMarked;
