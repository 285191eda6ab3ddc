/** The event kernel: sequential, optimistic and verifying. */
@NullMarked
package dev.rewind.engine;

import org.jspecify.annotations.NullMarked;
