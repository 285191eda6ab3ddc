package dev.rewind.engine.internal.plain;

import dev.rewind.engine.Address;
import dev.rewind.runtime.Untracked;
import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Consecutive addresses. */
@Untracked
final class Group<M extends @Nullable Object> extends AbstractList<Address<M>> implements RandomAccess {
    /** Beyond this, reading a stored address would miss the cache. The JIT compiler can usually do without a new one. */
    private static final int MOST_STORED = 1 << 15;

    final Directory directory;
    final int first;
    /** What the seeds of its members' named streams follow from. */
    final long seed;

    private final String name;
    private final int size;
    private final boolean indexed;
    private final Member<?> @Nullable [] stored;

    Group(Directory directory, String name, int first, int size, boolean indexed, long seed) {
        this.seed = seed;
        this.directory = directory;
        this.name = name;
        this.first = first;
        this.size = size;
        this.indexed = indexed;
        Member<?>[] members = size > MOST_STORED ? null : new Member<?>[size];
        for (int index = 0; members != null && index < size; index++) {
            members[index] = new Member<>(this, directory, first + index);
        }
        stored = members;
    }

    @Override
    @SuppressWarnings("unchecked") // The array holds this group's own members.
    public Member<M> get(int index) {
        Objects.checkIndex(index, size);
        return stored != null ? (Member<M>) stored[index] : new Member<>(this, directory, first + index);
    }

    @Override
    public int size() {
        return size;
    }

    /** An address. It has all that sending needs, since going through its group would cost a cache miss. */
    record Member<M extends @Nullable Object>(Group<M> group, Directory directory, int id) implements Address<M> {
        @Override
        public int index() {
            return id - group.first;
        }

        @Override
        public String name() {
            return group.indexed ? group.name + "[" + index() + "]" : group.name;
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Member<?> member && member.id == id && member.directory == directory;
        }

        @Override
        public int hashCode() {
            return id;
        }

        @Override
        public String toString() {
            return name();
        }
    }
}
