/** Reads an LDtk project's levels as examples to learn from. */
@NullMarked
package dev.tilewright.formats.ldtk;

import org.jspecify.annotations.NullMarked;
