/**
 * Walks over a model's objects: copies payloads, finds what is shared, and compares states.
 */
@NullMarked
package dev.rewind.engine.internal.state;

import org.jspecify.annotations.NullMarked;
