/**
 * The optimistic engine: a series of phases, each by the method that the policy, or under stress a seed, chooses.
 */
@NullMarked
package dev.rewind.engine.internal.optimistic;

import org.jspecify.annotations.NullMarked;
