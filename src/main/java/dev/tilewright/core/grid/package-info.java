/** Where cells lie and which of them are neighbours. */
@NullMarked
package dev.tilewright.core.grid;

import org.jspecify.annotations.NullMarked;
