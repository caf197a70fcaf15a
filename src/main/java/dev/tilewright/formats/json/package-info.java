/** JSON that remembers where each value stood, and is written for people to read. */
@NullMarked
package dev.tilewright.formats.json;

import org.jspecify.annotations.NullMarked;
