/** One class for each subcommand: it parses options, calls one module, and prints. */
@NullMarked
package dev.rewind.cli.internal;

import org.jspecify.annotations.NullMarked;
