/** Layered worlds: recipes whose generators fill each other's regions, and maps that keep their layers in step. */
@NullMarked
package dev.tilewright.layers;

import org.jspecify.annotations.NullMarked;
