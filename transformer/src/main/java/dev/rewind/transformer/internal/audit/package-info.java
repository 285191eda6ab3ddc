/** Checks that no compiled store bypasses the journal. */
@NullMarked
package dev.rewind.transformer.internal.audit;

import org.jspecify.annotations.NullMarked;
