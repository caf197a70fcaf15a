/** The {@code arena} greybox, and the {@code ruins} that dress it. Both have tiles of 32 pixels. */
@NullMarked
package dev.tilewright.art.arena;

import org.jspecify.annotations.NullMarked;
