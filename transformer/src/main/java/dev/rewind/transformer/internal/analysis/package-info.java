/**
 * Answers what is state: which classes are rollbackable, which fields are logged, and when each method runs.
 */
@NullMarked
package dev.rewind.transformer.internal.analysis;

import org.jspecify.annotations.NullMarked;
