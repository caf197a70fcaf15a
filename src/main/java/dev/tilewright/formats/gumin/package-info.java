/** The simple tiled XML of Maxim Gumin's WaveFunctionCollapse. */
@NullMarked
package dev.tilewright.formats.gumin;

import org.jspecify.annotations.NullMarked;
