/** Turns typed sources into edits, one class for each construct. Never refuses. */
@NullMarked
package dev.rewind.transformer.internal.rewrite;

import org.jspecify.annotations.NullMarked;
