/** The examples that a tileset was learned from: shown, drawn on and learned again. */
@NullMarked
package dev.tilewright.editor.examples;

import org.jspecify.annotations.NullMarked;
