/** Finds what is likely a mistake in a tileset, where it is, and what would cure it. */
@NullMarked
package dev.tilewright.workshop.doctor;

import org.jspecify.annotations.NullMarked;
