package dev.tilewright.core.tiles;

/** One of a terminal's pictures. Looks share the terminal's rules, so the solver never sees them. */
public record Look(Picture picture, double weight) {}
