/** What the pointer does on the map. A tool turns gestures into cells; an effect says what happens to them. */
@NullMarked
package dev.tilewright.editor.tools;

import org.jspecify.annotations.NullMarked;
