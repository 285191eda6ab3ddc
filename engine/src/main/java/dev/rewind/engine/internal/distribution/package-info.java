/**
 * Runs Time Warp over several nodes: agrees on the model, carries events and reports in frames, and gathers the
 * results on the calling node.
 */
@NullMarked
package dev.rewind.engine.internal.distribution;

import org.jspecify.annotations.NullMarked;
