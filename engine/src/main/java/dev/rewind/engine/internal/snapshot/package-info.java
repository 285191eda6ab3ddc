/** Snapshots on disk: the file and its blocks, the records of processes in them, and when a run writes and reads one. */
@NullMarked
package dev.rewind.engine.internal.snapshot;

import org.jspecify.annotations.NullMarked;
