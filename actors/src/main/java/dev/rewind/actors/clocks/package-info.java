/** Clocks: events and signals at given times. */
@NullMarked
package dev.rewind.actors.clocks;

import org.jspecify.annotations.NullMarked;
