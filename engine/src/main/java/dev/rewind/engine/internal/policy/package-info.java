/**
 * The rules by which the optimistic engine chooses its method, its threads and the width of its windows. They take
 * measurements as arguments, read no clock, and touch no process.
 */
@NullMarked
package dev.rewind.engine.internal.policy;

import org.jspecify.annotations.NullMarked;
