/** The Objects panel, the form for a kind of object, and the tool that moves and pins objects. */
@NullMarked
package dev.tilewright.editor.objects;

import org.jspecify.annotations.NullMarked;
