/** What every subcommand may use: its interface, and checks of the files and class paths that it is given. */
@NullMarked
package dev.rewind.cli.internal.command;

import org.jspecify.annotations.NullMarked;
