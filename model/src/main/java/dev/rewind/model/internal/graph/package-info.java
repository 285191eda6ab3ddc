/** A loaded model: its actors and ports, and what they need from directors. Built once and then fixed, but for scratch fields that mean nothing between batches. */
@NullMarked
package dev.rewind.model.internal.graph;

import org.jspecify.annotations.NullMarked;
