/**
 * What all the reversible maps and sets share: entries, views and iterators.
 */
@NullMarked
package dev.rewind.runtime.internal.maps;

import org.jspecify.annotations.NullMarked;
