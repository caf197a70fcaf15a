/** Gets tiles out of art: guesses a sheet's grid, cuts it, and adds turned and mirrored tiles. */
@NullMarked
package dev.tilewright.workshop.sheets;

import org.jspecify.annotations.NullMarked;
