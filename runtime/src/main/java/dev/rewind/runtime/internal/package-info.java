/**
 * The undo journal, who owns what, and the barriers that generated code calls. An owner and its objects are used by one thread at a time.
 */
@NullMarked
package dev.rewind.runtime.internal;

import org.jspecify.annotations.NullMarked;
