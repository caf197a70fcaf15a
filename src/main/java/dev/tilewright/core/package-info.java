/** The model and the solver, free of files and windows; this package holds the few helpers that all their parts share. */
@NullMarked
package dev.tilewright.core;

import org.jspecify.annotations.NullMarked;
