/** The command line: arguments in; files, a few lines of text and an exit code out. */
@NullMarked
package dev.tilewright.cli;

import org.jspecify.annotations.NullMarked;
