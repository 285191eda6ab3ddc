/** The rewind command. */
@NullMarked
package dev.rewind.cli;

import org.jspecify.annotations.NullMarked;
