/**
 * Walks over a model's objects: saves and restores them, finds what is shared, and compares two states.
 */
@NullMarked
package dev.rewind.engine.internal.state;

import org.jspecify.annotations.NullMarked;
