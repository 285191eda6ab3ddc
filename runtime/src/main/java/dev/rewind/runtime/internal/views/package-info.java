/**
 * Immutable collections with a fixed order, and reversible iterators over collections that are the JDK's own.
 */
@NullMarked
package dev.rewind.runtime.internal.views;

import org.jspecify.annotations.NullMarked;
