/**
 * Reversible stand-ins for the JDK's mutable classes: {@code ReversibleX} extends {@code X} and behaves as it does.
 *
 * <p>The common ones keep their state in {@link dev.rewind.runtime.internal.jdk.Cell}s of their own, which log each write,
 * and override every method that would touch the JDK's fields. The rest keep the JDK's storage, and save all of it once
 * in each interval in which it changes.
 */
@NullMarked
package dev.rewind.runtime.internal.jdk;

import org.jspecify.annotations.NullMarked;
