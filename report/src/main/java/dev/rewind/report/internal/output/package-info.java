/** The CSV trace. */
@NullMarked
package dev.rewind.report.internal.output;

import org.jspecify.annotations.NullMarked;
