/**
 * One run on several nodes. The caller chooses each phase, of windows or Time Warp, and every node runs its share of
 * it. Between phases the nodes save, load and gather. It knows the network only as a link that carries bytes.
 */
@NullMarked
package dev.rewind.engine.internal.distribution;

import org.jspecify.annotations.NullMarked;
