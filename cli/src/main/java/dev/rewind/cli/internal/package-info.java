/** The top command. Each subcommand is a class in a package below: it parses options, calls one module, and prints. */
@NullMarked
package dev.rewind.cli.internal;

import org.jspecify.annotations.NullMarked;
