/** The actor library. */
@NullMarked
package dev.rewind.actors;

import org.jspecify.annotations.NullMarked;
