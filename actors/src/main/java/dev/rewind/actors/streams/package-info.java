/** Streams: delaying, repeating, thinning and reframing sequences of tokens. */
@NullMarked
package dev.rewind.actors.streams;

import org.jspecify.annotations.NullMarked;
