/** What the bundled tilesets share: the palette, sprites, the shapes of area tiles, and rules stated by faces. */
@NullMarked
package dev.tilewright.art.kit;

import org.jspecify.annotations.NullMarked;
