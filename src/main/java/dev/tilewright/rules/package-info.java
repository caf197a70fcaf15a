/** Map-wide rules: what a map must be like as a whole, such as walkable from end to end. They know no files or windows. */
@NullMarked
package dev.tilewright.rules;

import org.jspecify.annotations.NullMarked;
