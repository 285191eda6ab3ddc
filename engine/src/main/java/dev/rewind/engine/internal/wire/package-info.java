/**
 * Messages and state as bytes, for other nodes and for snapshots. Classes and fields go by name. An object that the
 * model had at its start goes by a number, and stands for the one that the reader has built in its place.
 */
@NullMarked
package dev.rewind.engine.internal.wire;

import org.jspecify.annotations.NullMarked;
