/** Kinds of object and their places as JSON, in a file of their own or inside a map. */
@NullMarked
package dev.tilewright.formats.objects;

import org.jspecify.annotations.NullMarked;
