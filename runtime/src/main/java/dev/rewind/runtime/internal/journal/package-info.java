/**
 * Where a rollback happens: the undo log's entries, a checkpoint's handles, and who owns what. An owner and its objects
 * are used by one thread at a time.
 */
@NullMarked
package dev.rewind.runtime.internal.journal;

import org.jspecify.annotations.NullMarked;
