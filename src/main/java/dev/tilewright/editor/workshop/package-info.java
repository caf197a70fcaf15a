/** The window in which a tileset is made: its tiles, its tree, examples and rules, beside a preview map. */
@NullMarked
package dev.tilewright.editor.workshop;

import org.jspecify.annotations.NullMarked;
