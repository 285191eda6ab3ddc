/** Strings: searching, comparing and editing text. */
@NullMarked
package dev.rewind.actors.strings;

import org.jspecify.annotations.NullMarked;
