/** Finds what cannot be undone in typed sources. Never edits. */
@NullMarked
package dev.rewind.transformer.internal.refuse;

import org.jspecify.annotations.NullMarked;
