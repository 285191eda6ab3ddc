/**
 * The search tree behind the reversible sorted maps and sets, and its ranges.
 */
@NullMarked
package dev.rewind.runtime.internal.trees;

import org.jspecify.annotations.NullMarked;
