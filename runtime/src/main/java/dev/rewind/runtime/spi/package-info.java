/**
 * What the engine and the transformer need of the runtime: owners, journals, the shapes of objects, and an event's
 * surroundings. It is no part of the API, and may change in any release.
 */
@NullMarked
package dev.rewind.runtime.spi;

import org.jspecify.annotations.NullMarked;
