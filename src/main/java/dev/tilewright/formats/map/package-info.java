/** The .twmap format: a zip of a JSON manifest, the tileset, and a plane of cells for the map and for each snapshot. */
@NullMarked
package dev.tilewright.formats.map;

import org.jspecify.annotations.NullMarked;
