/**
 * Time Warp: workers log each batch, and undo it when a straggler or an anti-event comes. For models with little or
 * no lookahead, and for runs on several nodes.
 */
@NullMarked
package dev.rewind.engine.internal.timewarp;

import org.jspecify.annotations.NullMarked;
