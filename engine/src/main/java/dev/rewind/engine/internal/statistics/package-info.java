/**
 * Counts what a run did, for its result and for a listener. No result of a model depends on it.
 */
@NullMarked
package dev.rewind.engine.internal.statistics;

import org.jspecify.annotations.NullMarked;
