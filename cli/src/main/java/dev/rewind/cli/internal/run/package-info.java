/** The commands that run a simulation, their options, and the terminal that shows the run. */
@NullMarked
package dev.rewind.cli.internal.run;

import org.jspecify.annotations.NullMarked;
