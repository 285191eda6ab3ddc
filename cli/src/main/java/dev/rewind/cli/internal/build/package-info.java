/** The commands that make classes reversible. */
@NullMarked
package dev.rewind.cli.internal.build;

import org.jspecify.annotations.NullMarked;
