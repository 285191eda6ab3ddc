/** Who can hear whom on a wireless channel. */
@NullMarked
package dev.rewind.model.internal.wireless;

import org.jspecify.annotations.NullMarked;
