/** What all formats share: reading and decoding files, writing them safely, and looking up names as people type them. */
@NullMarked
package dev.tilewright.formats.io;

import org.jspecify.annotations.NullMarked;
