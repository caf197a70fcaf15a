/** The JSON syntax of recipes. Where their tilesets come from is the caller's business. */
@NullMarked
package dev.tilewright.formats.recipe;

import org.jspecify.annotations.NullMarked;
