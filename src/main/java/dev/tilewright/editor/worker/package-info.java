/** The one thread that owns the wave, and the Swing thread's copy of what it publishes. */
@NullMarked
package dev.tilewright.editor.worker;

import org.jspecify.annotations.NullMarked;
