/**
 * What the command line needs of a cluster: the calling node, a node that stands by, their addresses, and TLS. It is
 * outside the promise of compatibility.
 */
@NullMarked
package dev.rewind.cluster.spi;

import org.jspecify.annotations.NullMarked;
