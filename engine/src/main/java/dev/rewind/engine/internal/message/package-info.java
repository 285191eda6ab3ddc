/**
 * Copies the mutable parts of a message when it is sent. Uses the walks over state.
 */
@NullMarked
package dev.rewind.engine.internal.message;

import org.jspecify.annotations.NullMarked;
