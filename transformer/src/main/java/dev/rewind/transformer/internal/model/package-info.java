/** Answers what is state: which classes are rollbackable, which fields are logged, which types can change. */
@NullMarked
package dev.rewind.transformer.internal.model;

import org.jspecify.annotations.NullMarked;
