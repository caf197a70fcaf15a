/** Tiled's files as one editable tree, whether they are XML (TMX, TSX) or JSON (TMJ, TSJ), and the encodings of layers. */
@NullMarked
package dev.tilewright.formats.tiled.file;

import org.jspecify.annotations.NullMarked;
