/** Tiled's maps as examples and as documents, its Wang sets as rules, and our maps as Tiled's. */
@NullMarked
package dev.tilewright.formats.tiled;

import org.jspecify.annotations.NullMarked;
