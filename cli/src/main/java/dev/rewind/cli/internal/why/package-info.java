/** {@code rewind why}, which builds the model of a snapshot again as any of the commands that run one would. */
@NullMarked
package dev.rewind.cli.internal.why;

import org.jspecify.annotations.NullMarked;
