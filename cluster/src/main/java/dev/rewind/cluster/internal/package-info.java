/**
 * Nodes, and the sessions between them. Apache Pekko does membership, failure detection and transport, and is only ever
 * given arrays of bytes.
 */
@NullMarked
package dev.rewind.cluster.internal;

import org.jspecify.annotations.NullMarked;
