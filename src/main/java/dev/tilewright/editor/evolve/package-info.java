/** Evolving in the editor: the panel, the run behind it, and the player who walks the map as it stands. */
@NullMarked
package dev.tilewright.editor.evolve;

import org.jspecify.annotations.NullMarked;
