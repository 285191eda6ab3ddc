/**
 * The storage and iterators of the reversible lists, deques and priority queues.
 */
@NullMarked
package dev.rewind.runtime.internal.lists;

import org.jspecify.annotations.NullMarked;
