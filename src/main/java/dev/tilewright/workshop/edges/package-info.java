/** Proposes which tiles may touch from the pixels along their edges. */
@NullMarked
package dev.tilewright.workshop.edges;

import org.jspecify.annotations.NullMarked;
