/** The commands that read a MoML model or library without running it, and the options that load a model. */
@NullMarked
package dev.rewind.cli.internal.model;

import org.jspecify.annotations.NullMarked;
