/** Synchronous reactive: actors for signals that may be absent or unknown. */
@NullMarked
package dev.rewind.actors.synchronous;

import org.jspecify.annotations.NullMarked;
