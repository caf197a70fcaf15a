/** The {@code dungeon} tileset: rooms and corridors cut into rock, among natural caverns. */
@NullMarked
package dev.tilewright.art.dungeon;

import org.jspecify.annotations.NullMarked;
