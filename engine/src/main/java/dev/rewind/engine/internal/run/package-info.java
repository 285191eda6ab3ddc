/** One run from beginning to end: it puts the engines, the snapshots and the replays together for the kernel. */
@NullMarked
package dev.rewind.engine.internal.run;

import org.jspecify.annotations.NullMarked;
