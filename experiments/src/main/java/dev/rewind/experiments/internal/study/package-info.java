/** Makes the runs of a study, and turns their statistics into a table and a report. */
@NullMarked
package dev.rewind.experiments.internal.study;

import org.jspecify.annotations.NullMarked;
