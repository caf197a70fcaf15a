/** Map-wide rules as JSON: one syntax for tilesets, saved maps and files of rules. */
@NullMarked
package dev.tilewright.formats.rules;

import org.jspecify.annotations.NullMarked;
