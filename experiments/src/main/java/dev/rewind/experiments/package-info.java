/** Sweeps: a grid of parameters times replications, on all cores, with one row for each run. */
@NullMarked
package dev.rewind.experiments;

import org.jspecify.annotations.NullMarked;
