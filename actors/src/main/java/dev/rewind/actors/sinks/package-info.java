/** Sinks: displays, plotters and recorders. */
@NullMarked
package dev.rewind.actors.sinks;

import org.jspecify.annotations.NullMarked;
