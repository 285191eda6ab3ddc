/** The classes that the benchmarks need transformed. */
@NullMarked
package dev.rewind.benchmarks.reversible;

import org.jspecify.annotations.NullMarked;
