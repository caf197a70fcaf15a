/** The document and what a designer does to it: strokes, regeneration, snapshots, undo. */
@NullMarked
package dev.tilewright.core.edit;

import org.jspecify.annotations.NullMarked;
