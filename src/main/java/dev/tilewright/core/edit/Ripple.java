package dev.tilewright.core.edit;

/** One change to what is possible in a cell: depropagation reopened it, or else propagation narrowed it. */
public record Ripple(int cell, boolean reopened) {}
