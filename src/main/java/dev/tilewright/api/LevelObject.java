package dev.tilewright.api;

import java.util.OptionalInt;

/**
 * An object that stands on a {@link Level}.
 *
 * @param id tells it from the level's other objects
 * @param name the name of its kind, such as "chest"
 * @param x its column
 * @param y its row
 * @param linkedTo the id of the object that it belongs to, as a key does to its chest
 */
public record LevelObject(int id, String name, int x, int y, OptionalInt linkedTo) {}
