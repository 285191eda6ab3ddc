/** Two interfaces that the API's own types inherit. Moving them would change those types. */
@NullMarked
package dev.rewind.runtime.internal;

import org.jspecify.annotations.NullMarked;
