/** Maps as CSV: a name per cell. */
@NullMarked
package dev.tilewright.formats.csv;

import org.jspecify.annotations.NullMarked;
