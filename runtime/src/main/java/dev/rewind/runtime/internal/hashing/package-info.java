/**
 * The hash tables behind the reversible maps and sets, in the JDK's order of iteration.
 */
@NullMarked
package dev.rewind.runtime.internal.hashing;

import org.jspecify.annotations.NullMarked;
