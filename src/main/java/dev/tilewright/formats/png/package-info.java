/** PNG pictures, read and written row by row without AWT. */
@NullMarked
package dev.tilewright.formats.png;

import org.jspecify.annotations.NullMarked;
