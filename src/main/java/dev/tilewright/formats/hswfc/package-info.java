/** Imports the tilesets of the two HSWFC editors: a JSON file of nodes, or nested folders of example pictures. */
@NullMarked
package dev.tilewright.formats.hswfc;

import org.jspecify.annotations.NullMarked;
