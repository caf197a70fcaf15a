/** What is still possible in each cell, and the propagation and depropagation that keep it so. */
@NullMarked
package dev.tilewright.core.wave;

import org.jspecify.annotations.NullMarked;
