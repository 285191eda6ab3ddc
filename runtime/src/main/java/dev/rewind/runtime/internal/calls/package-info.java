/**
 * What rewritten calls to the JDK call instead.
 */
@NullMarked
package dev.rewind.runtime.internal.calls;

import org.jspecify.annotations.NullMarked;
