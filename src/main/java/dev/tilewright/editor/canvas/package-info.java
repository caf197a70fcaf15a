/** The map on screen: viewport, layers and pointer input. */
@NullMarked
package dev.tilewright.editor.canvas;

import org.jspecify.annotations.NullMarked;
