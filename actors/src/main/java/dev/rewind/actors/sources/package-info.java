/** Sources: constants, sequences, clocks and random numbers. */
@NullMarked
package dev.rewind.actors.sources;

import org.jspecify.annotations.NullMarked;
