/**
 * Decides which worker has each process, from a sample of the traffic between them. Handles no event.
 */
@NullMarked
package dev.rewind.engine.internal.placement;

import org.jspecify.annotations.NullMarked;
