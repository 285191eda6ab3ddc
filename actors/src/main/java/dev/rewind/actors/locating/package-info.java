/** Locating: moving wireless nodes, and finding where they are. */
@NullMarked
package dev.rewind.actors.locating;

import org.jspecify.annotations.NullMarked;
