/**
 * The private parts of a reversible collection, which log their writes by hand.
 */
@NullMarked
package dev.rewind.runtime.internal.cells;

import org.jspecify.annotations.NullMarked;
