/** Times the solver on fixed cases, and checks every map that it times. */
@NullMarked
package dev.tilewright.benchmarks;

import org.jspecify.annotations.NullMarked;
