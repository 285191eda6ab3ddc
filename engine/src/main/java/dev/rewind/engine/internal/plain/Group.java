package dev.rewind.engine.internal.plain;

import dev.rewind.engine.Address;
import dev.rewind.runtime.Untracked;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Consecutive addresses.  */
@Untracked
final class Group<M extends @Nullable Object> extends AbstractList<Address<M>> implements RandomAccess {
    /** Beyond this, reading a stored address would miss the cache. The JIT compiler can usually do without a new one. */
    private static final int MOST_STORED = 1 << 15;

    final Directory directory;
    final int first;

    private final String name;
    private final int size;
    private final boolean indexed;
    private final @Nullable List<Member<M>> stored;

    Group(Directory directory, String name, int first, int size, boolean indexed) {
        this.directory = directory;
        this.name = name;
        this.first = first;
        this.size = size;
        this.indexed = indexed;
        List<Member<M>> members = size > MOST_STORED ? null : new ArrayList<>(size);
        for (int index = 0; members != null && index < size; index++) {
            members.add(new Member<>(this, index));
        }
        stored = members;
    }

    @Override
    public Member<M> get(int index) {
        return stored != null ? stored.get(index) : new Member<>(this, Objects.checkIndex(index, size));
    }

    @Override
    public int size() {
        return size;
    }

    /** An address. */
    record Member<M extends @Nullable Object>(Group<M> group, int index) implements Address<M> {
        int id() {
            return group.first + index;
        }

        @Override
        public String name() {
            return group.indexed ? group.name + "[" + index + "]" : group.name;
        }

        @Override
        @SuppressWarnings("ReferenceEquality") // Comparing groups as lists would compare their members.
        public boolean equals(@Nullable Object other) {
            return other instanceof Member<?> member && member.group == group && member.index == index;
        }

        @Override
        public int hashCode() {
            return id();
        }

        @Override
        public String toString() {
            return name();
        }
    }
}
