/** The command that starts a node, and the options that bring nodes into a run. */
@NullMarked
package dev.rewind.cli.internal.cluster;

import org.jspecify.annotations.NullMarked;
