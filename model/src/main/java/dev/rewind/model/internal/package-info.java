/** The machinery behind the model API. Nothing under this package is stable. */
@NullMarked
package dev.rewind.model.internal;

import org.jspecify.annotations.NullMarked;
