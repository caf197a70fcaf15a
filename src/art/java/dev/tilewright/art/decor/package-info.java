/** Small tilesets with clear backgrounds, to be drawn as a layer over the ground. */
@NullMarked
package dev.tilewright.art.decor;

import org.jspecify.annotations.NullMarked;
