package dev.rewind.runtime.spi.calls;

import dev.rewind.runtime.internal.views.Cursor;
import dev.rewind.runtime.internal.views.ListCursor;
import dev.rewind.runtime.spi.Shape;
import dev.rewind.runtime.spi.barrier.Guards;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Predicate;

/** Gives the JDK's own immutable collections, and enum sets, iterators that can be kept in a field and rolled back. */
public final class IteratorCalls {
    private static final Class<?> READ_ONLY_LIST =
            Collections.unmodifiableList(new java.util.ArrayList<>()).getClass();

    private IteratorCalls() {}

    @Replaces(Iterable.class)
    public static <T> Iterator<T> iterator(Iterable<T> source) {
        if (source.getClass().getClassLoader() != null) {
            return source.iterator();
        } else if (source instanceof EnumSet && source instanceof Collection<T> set) {
            return new Removing<>(set);
        } else if (isFixed(source) && source instanceof Collection<T> fixed) {
            return new ListCursor<>(
                    fixed instanceof List<T> list ? list : fixed.stream().toList(), 0, false);
        }
        return source instanceof Collection<T> wrapper && isReadOnlyView(wrapper) ? behind(wrapper) : source.iterator();
    }

    private static boolean isReadOnlyView(Object source) {
        String name = source.getClass().getName();
        return name.startsWith("java.util.Collections$Unmodifiable") && ViewCalls.isVouchedFor(source);
    }

    /** Goes over the collection that an unmodifiable view shows, where that is known. */
    @SuppressWarnings("unchecked") // A view has the elements of what it wraps.
    private static <T> Iterator<T> behind(Collection<T> wrapper) {
        List<Object> held = ViewCalls.held(wrapper);
        return !held.isEmpty() && held.get(0) instanceof Collection<?> backing && backing.size() == wrapper.size()
                ? new ReadOnly<>(iterator((Collection<T>) backing))
                : wrapper.iterator();
    }

    @Replaces(Collections.class)
    @SuppressWarnings("JdkObsolete") // The signature is the JDK's.
    public static <T> Enumeration<T> enumeration(Collection<T> collection) {
        return new ReadOnly<>(iterator(collection));
    }

    @Replaces(List.class)
    public static <T> ListIterator<T> listIterator(List<T> list) {
        return isFixed(list) ? new ListCursor<>(list, 0, false) : list.listIterator();
    }

    @Replaces(List.class)
    public static <T> ListIterator<T> listIterator(List<T> list, int index) {
        return isFixed(list) ? new ListCursor<>(list, index, false) : list.listIterator(index);
    }

    @Replaces(Iterable.class)
    public static <T> Spliterator<T> spliterator(Iterable<T> source) {
        return source instanceof PriorityQueue<T> queue ? queueSpliterator(queue) : source.spliterator();
    }

    /** The JDK's method is final, and reads an array that the reversible queue does not use. */
    @Replaces(value = PriorityQueue.class, name = "spliterator")
    public static <T> Spliterator<T> queueSpliterator(PriorityQueue<T> queue) {
        return Spliterators.spliterator(queue, Spliterator.NONNULL);
    }

    /** Saves an enum set after each test, for the filter may take a checkpoint. */
    @Replaces(Collection.class)
    public static <T> boolean removeIf(Collection<T> collection, Predicate<? super T> filter) {
        if (!(collection instanceof EnumSet)) {
            return collection.removeIf(filter);
        }
        Objects.requireNonNull(filter);
        return collection.removeIf(element -> filter.test(element) && Guards.set(collection) != null);
    }

    private static boolean isFixed(Object source) {
        Class<?> type = source.getClass();
        return type.getClassLoader() == null
                && (type == READ_ONLY_LIST || Shape.of(type).kind() == Shape.Kind.CONTAINER);
    }

    @SuppressWarnings("JdkObsolete") // For Collections.enumeration.
    private record ReadOnly<E>(Iterator<E> source) implements Iterator<E>, Enumeration<E> {
        @Override
        public boolean hasNext() {
            return source.hasNext();
        }

        @Override
        public E next() {
            return source.next();
        }

        @Override
        public boolean hasMoreElements() {
            return hasNext();
        }

        @Override
        public E nextElement() {
            return next();
        }
    }

    /** Goes over what an enum set held at the start, as the JDK's iterator may. */
    private static final class Removing<E> extends Cursor implements Iterator<E> {
        private final Collection<E> set;
        private final List<E> elements;

        Removing(Collection<E> set) {
            super(0);
            this.set = set;
            this.elements = List.copyOf(set);
        }

        @Override
        public boolean hasNext() {
            return ahead() < elements.size();
        }

        @Override
        public E next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            move(ahead() + 1, ahead());
            return elements.get(last());
        }

        @Override
        public void remove() {
            if (last() < 0) {
                throw new IllegalStateException();
            }
            Guards.set(set).remove(elements.get(last()));
            move(ahead(), -1);
        }
    }
}
