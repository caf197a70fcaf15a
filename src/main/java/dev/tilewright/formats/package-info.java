/** Files in and out. This package picks the format for a name or path; each sub-package knows one format. */
@NullMarked
package dev.tilewright.formats;

import org.jspecify.annotations.NullMarked;
