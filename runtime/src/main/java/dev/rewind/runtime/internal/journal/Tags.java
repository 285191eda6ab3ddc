package dev.rewind.runtime.internal.journal;

import dev.rewind.runtime.Checkpoint;
import java.lang.reflect.Array;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The weak identity table from objects to their tags. Any thread may call it. A look-up takes no lock; adding a tag
 * locks one of many stripes. A tag itself is used only by the thread that may use its object.
 */
public final class Tags {
    private static final Tags[] STRIPES = new Tags[64];
    private static final int SMALLEST = 16;

    /**
     * Marks each class, and for arrays each length too, of which some object has had a tag. In a run that logs nothing,
     * only frozen objects have tags, and this spares the others their identity hash, which costs a call into the JVM.
     * A mark is set before its object can reach another thread, and is never cleared.
     */
    private static final boolean[] TAGGED_KINDS = new boolean[1 << 12];

    static {
        for (int i = 0; i < STRIPES.length; i++) {
            STRIPES[i] = new Tags();
        }
    }

    /** Open addressing. A slot is written once, and dead tags go when the table is rebuilt, so readers never race. */
    private volatile AtomicReferenceArray<Tag> slots = new AtomicReferenceArray<>(SMALLEST);

    private int used;

    private Tags() {}

    public static @Nullable Checkpoint ownerOf(Object object) {
        Tag tag = find(object);
        return tag == null ? null : tag.owner();
    }

    static @Nullable Tag find(Object object) {
        if (!TAGGED_KINDS[kindOf(object)]) {
            return null;
        }
        int hash = System.identityHashCode(object);
        return STRIPES[hash & (STRIPES.length - 1)].find(object, hash);
    }

    /** The object's tag, made if it has none. */
    public static Tag tag(Object object) {
        int hash = System.identityHashCode(object);
        Tags stripe = STRIPES[hash & (STRIPES.length - 1)];
        Tag tag = stripe.find(object, hash);
        return tag != null ? tag : stripe.add(object, hash);
    }

    private static int kindOf(Object object) {
        Class<?> type = object.getClass();
        int length = type.isArray() ? Array.getLength(object) : 0;
        return (System.identityHashCode(type) + length) & (TAGGED_KINDS.length - 1);
    }

    private @Nullable Tag find(Object object, int hash) {
        AtomicReferenceArray<Tag> table = slots;
        int mask = table.length() - 1;
        for (int at = (hash >>> 6) & mask; ; at = (at + 1) & mask) {
            Tag tag = table.getAcquire(at);
            if (tag == null || (tag.hash == hash && tag.refersTo(object))) {
                return tag;
            }
        }
    }

    private synchronized Tag add(Object object, int hash) {
        Tag tag = find(object, hash);
        if (tag == null) {
            if (used >= slots.length() / 2) {
                rebuild();
            }
            if (!TAGGED_KINDS[kindOf(object)]) {
                TAGGED_KINDS[kindOf(object)] = true;
            }
            tag = new Tag(object, hash);
            insert(slots, tag);
            used++;
        }
        return tag;
    }

    private void rebuild() {
        AtomicReferenceArray<Tag> old = slots;
        int live = 0;
        for (int i = 0; i < old.length(); i++) {
            live += isLive(old.getPlain(i)) ? 1 : 0;
        }
        AtomicReferenceArray<Tag> table =
                new AtomicReferenceArray<>(Math.max(SMALLEST, Integer.highestOneBit(live) * 4));
        used = 0;
        for (int i = 0; i < old.length(); i++) {
            Tag tag = old.getPlain(i);
            if (isLive(tag)) {
                insert(table, tag);
                used++;
            }
        }
        slots = table;
    }

    private static boolean isLive(@Nullable Tag tag) {
        return tag != null && !tag.refersTo(null);
    }

    private static void insert(AtomicReferenceArray<Tag> table, Tag tag) {
        int mask = table.length() - 1;
        int at = (tag.hash >>> 6) & mask;
        while (table.getPlain(at) != null) {
            at = (at + 1) & mask;
        }
        table.setRelease(at, tag);
    }
}
