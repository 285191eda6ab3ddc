/** Filters: linear and adaptive. */
@NullMarked
package dev.rewind.actors.filters;

import org.jspecify.annotations.NullMarked;
