/** Sketches: what to paint before generating, as a CSV of names or a PNG of colours. */
@NullMarked
package dev.tilewright.formats.sketch;

import org.jspecify.annotations.NullMarked;
