/** Runs sweeps and single simulations on several JVMs, with the same results as on one. */
@NullMarked
package dev.rewind.cluster;

import org.jspecify.annotations.NullMarked;
