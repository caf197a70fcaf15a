/** The Layers panel: the generators of a layered map, the forms that configure them, and the tools for single regions. */
@NullMarked
package dev.tilewright.editor.layers;

import org.jspecify.annotations.NullMarked;
