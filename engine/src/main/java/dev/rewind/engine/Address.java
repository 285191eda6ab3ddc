package dev.rewind.engine;

import dev.rewind.runtime.Untracked;
import org.jspecify.annotations.Nullable;

/**
 * Where a process receives its messages. An immutable value, which may be stored, compared with {@code equals}, and
 * sent. Only the engine implements this.
 *
 * @param <M> the type of the messages that it takes
 */
@Untracked
public interface Address<M extends @Nullable Object> {
    /** The process's name; in a group, with its index, as in {@code cell[3]}. */
    String name();

    /** The process's place in its group; 0 if it is alone. */
    int index();
}
