/** MagicaVoxel's files: read as models, folders of modules and examples, and written from maps. */
@NullMarked
package dev.tilewright.formats.vox;

import org.jspecify.annotations.NullMarked;
