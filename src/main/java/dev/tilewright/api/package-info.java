/** The library's front door: load a {@link dev.tilewright.api.Tiles tileset}, paint a {@link dev.tilewright.api.Level level}, generate it, and read or save the result. */
@NullMarked
package dev.tilewright.api;

import org.jspecify.annotations.NullMarked;
