/**
 * What a build tool's plugin needs of the transformer. It is no part of the API, and may change in any release.
 */
@NullMarked
package dev.rewind.transformer.spi;

import org.jspecify.annotations.NullMarked;
