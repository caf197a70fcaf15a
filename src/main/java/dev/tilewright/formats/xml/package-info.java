/** XML as a small tree that knows its line numbers, read without ever loading anything from outside the file. */
@NullMarked
package dev.tilewright.formats.xml;

import org.jspecify.annotations.NullMarked;
