/** Things that stand on a finished map, such as chests and their keys: what is asked for, and where each one goes. */
@NullMarked
package dev.tilewright.objects;

import org.jspecify.annotations.NullMarked;
