/** Small Swing parts that know nothing of maps: observable values, actions, icons, plain-text labels, dialogs. */
@NullMarked
package dev.tilewright.editor.widgets;

import org.jspecify.annotations.NullMarked;
