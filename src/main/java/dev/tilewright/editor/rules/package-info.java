/** The map-wide rules in the editor: their live states, their panel, and the forms that state them. */
@NullMarked
package dev.tilewright.editor.rules;

import org.jspecify.annotations.NullMarked;
