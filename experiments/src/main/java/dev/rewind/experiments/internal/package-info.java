/** The two kinds of model that a sweep runs, and its files. */
@NullMarked
package dev.rewind.experiments.internal;

import org.jspecify.annotations.NullMarked;
