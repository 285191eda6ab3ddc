package dev.rewind.runtime.internal.snapshots;

import dev.rewind.runtime.internal.cells.Cell;
import java.io.Serializable;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * The order of a sorted {@link Snapshots.Whole}. A restore puts the elements back in the order in which they were saved,
 * and must not compare them: in the middle of a rollback their fields belong to different times.
 *
 * @param given the user's comparator, or null for the natural order
 */
public record SavedOrder<E>(@Nullable Comparator<? super E> given) implements Comparator<E>, Serializable {
    /** The user's comparator, out of the one that the JDK's class was given. */
    public static <E> @Nullable Comparator<? super E> unwrap(@Nullable Comparator<? super E> order) {
        return order instanceof SavedOrder<? super E> saved ? saved.given() : order;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A skip list looks for the very element that it has just added.
    public int compare(E added, E present) {
        if (Snapshots.isRestoring()) {
            return added == present ? 0 : 1;
        }
        return given != null
                ? given.compare(added, present)
                : Cell.<Comparable<E>>typed(added).compareTo(present);
    }
}
