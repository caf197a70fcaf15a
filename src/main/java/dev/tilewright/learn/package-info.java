/** Learns a tileset from examples, by neighbour pairs or by overlapping patterns. Start at {@link dev.tilewright.learn.Lesson}. */
@NullMarked
package dev.tilewright.learn;

import org.jspecify.annotations.NullMarked;
