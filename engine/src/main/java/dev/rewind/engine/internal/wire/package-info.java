/**
 * Turns messages and state into bytes and back, for nodes that have each built the same model. It opens no
 * connection, and uses no Java serialization.
 */
@NullMarked
package dev.rewind.engine.internal.wire;

import org.jspecify.annotations.NullMarked;
