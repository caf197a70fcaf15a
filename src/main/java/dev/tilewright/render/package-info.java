/** Turns maps into pixels, for the canvas, thumbnails and exports alike. */
@NullMarked
package dev.tilewright.render;

import org.jspecify.annotations.NullMarked;
