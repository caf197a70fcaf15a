/** What the designer has in hand: brush, selection, feedback. Tools, canvas and panels meet here and not in each other. */
@NullMarked
package dev.tilewright.editor.state;

import org.jspecify.annotations.NullMarked;
