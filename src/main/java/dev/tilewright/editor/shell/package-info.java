/** The window, its menus and bars, and the life of the file being edited. */
@NullMarked
package dev.tilewright.editor.shell;

import org.jspecify.annotations.NullMarked;
