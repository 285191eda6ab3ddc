package dev.rewind.engine.internal.message;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.internal.jit.OutOfLine;
import dev.rewind.engine.internal.state.Instances;
import dev.rewind.runtime.spi.CopyAware;
import dev.rewind.runtime.spi.Shape;
import dev.rewind.runtime.spi.barrier.Identities;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Copies what is mutable in a message, and shares what is immutable or frozen. Aliases and cycles are kept.
 *
 * <p>It recurses, but only so deep. An object that must be built from finished parts is put off if it lies too deep, or
 * if a cycle leads back to it. So is everything that is built from it, up to the nearest object that can be filled in
 * later. Those are taken up again when the stack has unwound.
 */
public final class MessageCopier implements Runnable {
    /** Beyond this depth nothing is built, and beyond twice this nothing is filled. So what is built has its parts filled. */
    private static final int DEPTH = 24;

    /** In place of a copy: it is being built further up the stack; or it has been put off. */
    private static final Object BUILDING = new Object();

    private static final Object PUT_OFF = new Object();

    private final Copies copies = new Copies();
    private int depth;

    /** Whether a part of the object that is being filled or built has been put off. */
    private boolean incomplete;

    /** The places of the objects that are still to be built, the deepest last, and of those still to be filled. */
    private @Nullable Deque<Integer> unbuilt;

    private @Nullable Deque<Integer> unfilled;

    /** Whether the message has an object with an identity hash or a table of them, or a collection that may depend on one. */
    private boolean hashed;

    private boolean keyed;
    private boolean rootAliased;

    /** The message, and once this has run its copy. */
    private Object delivery;

    private MessageCopier(Object message) {
        delivery = message;
    }

    /** What to deliver for a message. */
    public static Object forDelivery(Object message) {
        if (Shape.isInert(message)) {
            return message;
        }
        MessageCopier copier = new MessageCopier(message);
        OutOfLine.run(copier);
        return copier.delivery;
    }

    /** Whether the object reaches anything mutable that is not frozen. */
    public static boolean canChange(Object root) {
        return Mutability.canChange(root, CopyPlan.of(root));
    }

    /** Makes the copy. It is kept out of line, or it would be compiled into every place where the model sends. */
    @Override
    public void run() {
        try {
            Object copy = copy(delivery);
            if (unbuilt != null || unfilled != null) {
                takeUp();
                copy = copies.copy(0);
            }
            if (hashed) {
                rehash();
            }
            delivery = requireNonNull(copy);
        } catch (RuntimeException | Error unchecked) {
            throw unchecked;
        } catch (Throwable e) {
            throw Instances.cannotMake(delivery.getClass(), e);
        }
    }

    /** The copy of a field's value, for a {@link CopyPlan}. Null if it has been put off. */
    static @Nullable Object part(@Nullable Object value, MessageCopier copier) throws Throwable {
        return value == null || Shape.isInert(value) ? value : copier.copy(value);
    }

    /** As {@link #part}, for an array that never leaves its object, and so has no alias and no owner of its own. */
    static @Nullable Object storage(@Nullable Object array, MessageCopier copier) throws Throwable {
        Object copy = array == null ? null : Instances.copyOfArray(array);
        if (array instanceof Object[] elements) {
            copier.fillElements((Object[]) requireNonNull(copy), elements);
        }
        return copy;
    }

    private @Nullable Object copy(Object object) throws Throwable {
        int place = copies.find(object);
        if (place >= 0) {
            rootAliased |= place == 0;
            Object known = copies.copy(place);
            incomplete |= known == BUILDING;
            return known == BUILDING ? null : known == PUT_OFF ? build(place, CopyPlan.of(object)) : known;
        }
        CopyPlan plan = CopyPlan.of(object);
        if (plan.way == CopyPlan.Way.REFUSE) {
            throw refusal(object, "belongs to its sender (an inner class or a lambda may hold one unseen)");
        }
        // Asking of each link in a chain of records would take quadratic time, so a record is judged by its parts.
        if (!plan.isRecord() && !Mutability.canChange(object, plan)) {
            return object;
        }
        keyed |= plan.keyed;
        hashed |= plan.hashes.length > 0 || plan.rehashes;
        if (plan.way == CopyPlan.Way.BUILD) {
            return build(copies.add(object, PUT_OFF), plan);
        }
        Object copy = plan.shape.kind() == Shape.Kind.ARRAY ? Instances.copyOfArray(object) : plan.blank();
        fill(copies.add(object, copy), plan);
        return copy;
    }

    private void fill(int place, CopyPlan plan) throws Throwable {
        boolean outer = incomplete;
        incomplete = depth >= 2 * DEPTH;
        if (!incomplete) {
            depth++;
            Object original = copies.original(place);
            if (plan.shape.kind() != Shape.Kind.ARRAY) {
                plan.fill(copies.copy(place), original, this);
            } else if (original instanceof Object[] elements) {
                fillElements((Object[]) copies.copy(place), elements);
            }
            depth--;
        }
        if (incomplete) {
            unfilled = unfilled == null ? new ArrayDeque<>() : unfilled;
            unfilled.add(place);
        }
        incomplete = outer;
    }

    private void fillElements(@Nullable Object[] copy, @Nullable Object[] original) throws Throwable {
        for (int i = 0; i < original.length; i++) {
            Object element = original[i];
            if (element != null && !Shape.isInert(element)) {
                copy[i] = copy(element);
            }
        }
    }

    private @Nullable Object build(int place, CopyPlan plan) throws Throwable {
        if (depth >= DEPTH) {
            unbuilt = unbuilt == null ? new ArrayDeque<>() : unbuilt;
            unbuilt.add(place);
            incomplete = true;
            return null;
        }
        Object original = copies.original(place);
        boolean outer = incomplete;
        incomplete = false;
        copies.setCopy(place, BUILDING);
        depth++;
        List<Object> parts = new ArrayList<>();
        plan.shape.reach(original, parts::add);
        boolean changed = !plan.isRecord();
        for (Object part : parts) {
            changed |= part(part, this) != part;
        }
        depth--;
        Object copy = incomplete
                ? null
                : !changed
                        ? original
                        : Assembly.of(original, plan.shape, this::finished, unfilled == null || unfilled.isEmpty());
        copies.setCopy(place, copy == null ? PUT_OFF : copy);
        if (copy != null && plan.shape.inheritedAdapter() != null) {
            fill(place, plan);
        }
        incomplete |= outer;
        return copy;
    }

    /** The copy that has been made of a part, or the part itself if it needed none. */
    private @Nullable Object finished(@Nullable Object part) {
        int place = part == null || Shape.isInert(part) ? -1 : copies.find(part);
        return place < 0 ? part : copies.copy(place);
    }

    /** Builds and fills what was put off. */
    private void takeUp() throws Throwable {
        Deque<Integer> building = unbuilt = unbuilt == null ? new ArrayDeque<>() : unbuilt;
        Deque<Integer> filling = unfilled = unfilled == null ? new ArrayDeque<>() : unfilled;
        building.addFirst(0);
        while (!building.isEmpty() || !filling.isEmpty()) {
            int waiting = building.size();
            int place = waiting > 0 ? building.getLast() : filling.remove();
            Object original = copies.original(place);
            if (waiting == 0) {
                fill(place, CopyPlan.of(original));
            } else if (copies.copy(place) != PUT_OFF) {
                building.removeLast();
            } else if (build(place, CopyPlan.of(original)) == null && building.size() == waiting) {
                throw refusal(original, "is part of a cycle in which each part must be made before the others");
            }
        }
    }

    /**
     * Gives the copies identity hashes of their own. Where a set, a map or a priority queue in the message may have
     * placed them by the old ones, they keep those.
     */
    private void rehash() throws IllegalAccessException {
        int fresh = !keyed ? copies.size() : rootAliased ? 0 : 1;
        for (int place = 0; place < copies.size(); place++) {
            Object copy = copies.copy(place);
            if (copy instanceof CopyAware aware) {
                aware.afterCopy();
            } else if (place < fresh) {
                for (Field hash : CopyPlan.of(copy).hashes) {
                    hash.setInt(copy, Identities.next());
                }
            }
        }
    }

    static IllegalArgumentException refusal(Object object, String why) {
        return new IllegalArgumentException("[payload] the message holds a "
                + object.getClass().getName() + ", which " + why + ". Send plain data and addresses.");
    }
}
