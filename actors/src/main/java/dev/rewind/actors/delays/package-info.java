/** Delays: actors that send later. */
@NullMarked
package dev.rewind.actors.delays;

import org.jspecify.annotations.NullMarked;
