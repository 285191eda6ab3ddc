/** Signal processing: filters, transforms, estimators and codes. */
@NullMarked
package dev.rewind.actors.signals;

import org.jspecify.annotations.NullMarked;
