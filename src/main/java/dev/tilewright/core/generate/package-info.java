/** Finishing a map: which cell is next, what it becomes, and what to do about a contradiction. */
@NullMarked
package dev.tilewright.core.generate;

import org.jspecify.annotations.NullMarked;
