/**
 * What Rewind's other modules build on: the {@link dev.rewind.engine.spi.Kernel} that runs numbered processes, and what
 * a run on several nodes needs of a network. It is outside the promise of compatibility.
 */
@NullMarked
package dev.rewind.engine.spi;

import org.jspecify.annotations.NullMarked;
