/**
 * Saves, restores and hashes the JDK's objects from outside, where no subclass could.
 */
@NullMarked
package dev.rewind.runtime.internal.adapters;

import org.jspecify.annotations.NullMarked;
