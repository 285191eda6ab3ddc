/** Statistics: sums, means, counts and extremes of streams and channels. */
@NullMarked
package dev.rewind.actors.statistics;

import org.jspecify.annotations.NullMarked;
