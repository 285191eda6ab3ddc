/** Files that appear whole or not at all, and the CSV trace. */
@NullMarked
package dev.rewind.report.internal.output;

import org.jspecify.annotations.NullMarked;
