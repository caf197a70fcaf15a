/** What a map-wide rule is to the solver. The rules themselves are in {@code dev.tilewright.rules}. */
@NullMarked
package dev.tilewright.core.rule;

import org.jspecify.annotations.NullMarked;
