/** The panels around the map. */
@NullMarked
package dev.tilewright.editor.panels;

import org.jspecify.annotations.NullMarked;
