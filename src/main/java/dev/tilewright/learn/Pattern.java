package dev.tilewright.learn;

import dev.tilewright.core.tiles.Picture;

/**
 * Something that the examples show: an NxN window or, when learning by pairs, two neighbours.
 *
 * @param name what {@link Lesson#withPattern} knows it by; it stays the same when the lesson changes
 * @param picture its symbols side by side, transparent past the map's edge
 * @param count how often it occurs, turned and mirrored examples included
 * @param on false if the designer switched it off
 * @param banned whether a negative example rules it out
 */
public record Pattern(String name, Picture picture, int count, boolean on, boolean banned) {}
