/** Signal processing: transforms and estimators. */
@NullMarked
package dev.rewind.actors.signals;

import org.jspecify.annotations.NullMarked;
