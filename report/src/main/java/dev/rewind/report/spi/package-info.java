/** What the command line and the actors need to write reports, traces and pages. It is outside the compatibility promise. */
@NullMarked
package dev.rewind.report.spi;

import org.jspecify.annotations.NullMarked;
