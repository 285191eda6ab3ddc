/**
 * Reads ahead what the next events will need, so that their cache misses overlap. It changes no state, so no result
 * depends on it.
 */
@NullMarked
package dev.rewind.engine.internal.prefetch;

import org.jspecify.annotations.NullMarked;
