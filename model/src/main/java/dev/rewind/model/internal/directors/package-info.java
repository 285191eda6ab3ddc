/** Directors: who fires when. The top one runs on the kernel, and each of the others inside one firing of its composite. */
@NullMarked
package dev.rewind.model.internal.directors;

import org.jspecify.annotations.NullMarked;
