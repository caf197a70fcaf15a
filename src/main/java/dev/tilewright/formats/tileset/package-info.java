/** Tilewright's own tileset format: JSON beside a PNG atlas. */
@NullMarked
package dev.tilewright.formats.tileset;

import org.jspecify.annotations.NullMarked;
