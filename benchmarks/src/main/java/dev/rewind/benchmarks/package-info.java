/** Measurements. Nothing depends on this package, and it may use any module's internals. */
@NullMarked
package dev.rewind.benchmarks;

import org.jspecify.annotations.NullMarked;
