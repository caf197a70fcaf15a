/** A tileset as its designer states it, and the edits to it. Start at {@link dev.tilewright.workshop.Design}. */
@NullMarked
package dev.tilewright.workshop;

import org.jspecify.annotations.NullMarked;
