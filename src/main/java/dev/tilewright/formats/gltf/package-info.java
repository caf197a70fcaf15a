/** Voxel maps as binary glTF, for game engines and 3D programs. */
@NullMarked
package dev.tilewright.formats.gltf;

import org.jspecify.annotations.NullMarked;
