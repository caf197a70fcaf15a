/** What tests of every package share: small tilesets, and checks that owe nothing to the solver. */
@NullMarked
package dev.tilewright.testing;

import org.jspecify.annotations.NullMarked;
