/** The {@code overworld} tileset: one class for each kind of terrain, with its pictures and its faces. */
@NullMarked
package dev.tilewright.art.overworld;

import org.jspecify.annotations.NullMarked;
