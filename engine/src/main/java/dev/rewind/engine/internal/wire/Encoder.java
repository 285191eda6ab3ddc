package dev.rewind.engine.internal.wire;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.rewind.engine.internal.message.MessageCopier;
import dev.rewind.engine.internal.state.Layout;
import dev.rewind.engine.spi.Packet;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Histories;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Writes values into one packet, with their aliases and cycles. It refuses what a {@link Decoder} could not make exactly. */
@SuppressWarnings("EnumOrdinal") // Every node has the same code.
public final class Encoder {
    private static final int UNFINISHED = -1;
    /** A longer string is not asked whether it is a literal, which a model may compare with {@code ==}. */
    private static final int LONGEST_LITERAL = 200;

    /** @param fixed whether nothing that it reaches can change */
    private record Unfilled(Object object, boolean fixed) {}

    private final Atlas atlas;
    private final Packet packet;
    private final IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>(8);
    private final Deque<Unfilled> unfilled = new ArrayDeque<>();
    private int count;

    /** An encoder that appends to a packet. */
    public Encoder(Atlas atlas, Packet packet) {
        this.atlas = atlas;
        this.packet = packet;
    }

    /**
     * Writes a value.
     *
     * @throws IllegalArgumentException if it cannot cross; the message names the class, and begins with "holds"
     */
    public void write(@Nullable Object value) {
        try {
            finished(value, false);
        } catch (StackOverflowError tooDeep) {
            throw refusal(requireNonNull(value), "has too long a chain of records");
        }
    }

    /** Writes what the charted objects of some processes hold now. An error's message begins with the process's name. */
    public void writeState(IntPredicate processes, IntFunction<String> names) {
        for (int number = 0; number < atlas.objects.size(); number++) {
            int process = atlas.writerOf(number);
            if (process >= 0 && processes.test(process)) {
                Object object = atlas.objects.get(number);
                packet.putInt(number);
                try {
                    requireNoHistory(object);
                    contents(object, Layout.of(object.getClass()).tracked(), false);
                    drainTo(0);
                } catch (IllegalArgumentException | StackOverflowError refused) {
                    String why = requireNonNullElse(refused.getMessage(), "holds too long a chain of records.");
                    throw new IllegalArgumentException("[cluster] " + names.apply(process) + " " + why, refused);
                }
            }
        }
        packet.putInt(-1);
    }

    private void finished(@Nullable Object value, boolean fixed) {
        int before = unfilled.size();
        value(value, fixed);
        drainTo(before);
    }

    private void drainTo(int size) {
        while (unfilled.size() > size) {
            Unfilled next = unfilled.pop();
            contents(next.object(), Layout.of(next.object().getClass()).fields(), next.fixed());
        }
    }

    @SuppressWarnings("ReferenceEquality") // Only an interned string is its own intern.
    private void value(@Nullable Object value, boolean fixed) {
        Primitive primitive = value == null ? null : Primitive.of(value.getClass());
        if (value == null) {
            begin(Form.NULL);
        } else if (primitive != null) {
            primitive.write(value, begin(Form.BOXED).putByte(primitive.ordinal()));
        } else if (value instanceof String text) {
            begin(Form.STRING).putString(text).putBoolean(text.length() <= LONGEST_LITERAL && text.intern() == text);
        } else if (value instanceof Enum<?> constant) {
            atlas.types.write(constant.getDeclaringClass(), begin(Form.ENUM));
            packet.putInt(constant.ordinal());
        } else if (!known(value)) {
            fresh(value, fixed);
        }
    }

    private boolean known(Object object) {
        int charted = atlas.numberOf(object);
        Integer repeated = seen.get(object);
        if (charted >= 0) {
            begin(Form.CHARTED).putInt(charted);
        } else if (repeated != null && repeated == UNFINISHED) {
            throw refusal(object, "is part of a cycle, and cannot be made before its parts");
        } else if (repeated != null) {
            begin(Form.REPEATED).putInt(repeated);
        }
        return charted >= 0 || repeated != null;
    }

    private void fresh(Object object, boolean fixed) {
        Class<?> type = object.getClass();
        int standin = atlas.vocabulary.standinOf(type);
        boolean isValue = atlas.vocabulary.valueClasses().contains(type);
        Field constant = isValue ? null : atlas.constants.holding(object);
        requireNoHistory(object);
        if (constant != null) {
            atlas.types.write(constant.getDeclaringClass(), begin(Form.CONSTANT));
            packet.putString(constant.getName());
        } else if (Ownership.isStatic(object) && Shape.of(type).isMutable()) {
            throw refusal(object, "only another class's static field leads to");
        } else if (standin >= 0) {
            begin(Form.STANDIN).putInt(standin);
            List<?> parts = atlas.vocabulary.standins().get(standin).partsOf(object);
            packet.putInt(parts.size());
            madeOf(object, parts, fixed);
        } else if (type.isArray()) {
            atlas.types.write(type, begin(Form.ARRAY));
            packet.putInt(Array.getLength(object));
            toBeFilled(object, fixed);
        } else if (object instanceof EnumSet<?> set) {
            enumSet(set);
        } else if (Shape.of(type).adapter() != null) {
            adapted(object);
        } else {
            byFields(object, isValue, fixed);
        }
    }

    private void byFields(Object object, boolean isValue, boolean inFixed) {
        Class<?> type = object.getClass();
        Layout layout = Layout.of(type);
        boolean untracked =
                Shape.of(type).fields().isEmpty() && !layout.fields().isEmpty();
        if (type != Object.class && (!atlas.types.isRegistered(type) || !layout.isWhole())) {
            throw refusal(object, type.isHidden() ? "is a lambda" : "is not a registered type");
        }
        if (untracked && !isValue && !type.isRecord()) {
            throw refusal(object, "is untracked, and was not there when the run began");
        }
        boolean fixed = inFixed || isValue || !MessageCopier.canChange(object);
        boolean built = type.isRecord() || type.isHidden();
        atlas.types.write(type, begin(built ? Form.BUILT : Form.OBJECT));
        packet.putLong(fixed && !isValue ? atlas.passports.of(object) : Passports.NONE);
        for (Field field : layout.fields()) {
            Object held = layout.tracked().contains(field) ? null : Shape.read(field, object);
            if (held != null && !Shape.isInert(held) && atlas.numberOf(held) < 0) {
                throw refusal(object, "has an object in its untracked field " + field.getName());
            }
        }
        if (built) {
            madeOf(
                    object,
                    layout.fields().stream()
                            .map(field -> Shape.read(field, object))
                            .toList(),
                    fixed);
        } else {
            toBeFilled(object, fixed);
        }
    }

    private void enumSet(EnumSet<?> set) {
        EnumSet<?> some = set.isEmpty() ? EnumSet.complementOf(set) : set;
        if (some.isEmpty()) {
            throw refusal(set, "is of an enum without constants");
        }
        atlas.types.write(some.iterator().next().getDeclaringClass(), begin(Form.ENUM_SET));
        packet.putLongs(set.stream().mapToLong(Enum::ordinal).toArray(), set.size());
        seen.put(set, count++);
    }

    private void adapted(Object object) {
        if (!Layout.isJdk(object.getClass()) && !(object instanceof BitSet)) {
            throw refusal(object, "was made during the run, and has settings that cannot be read");
        }
        atlas.types.write(object.getClass(), begin(Form.ADAPTED));
        packet.putInt(Decoder.lengthOf(object));
        toBeFilled(object, false);
    }

    private void toBeFilled(Object object, boolean fixed) {
        seen.put(object, count++);
        unfilled.push(new Unfilled(object, fixed));
    }

    private void madeOf(Object object, List<?> parts, boolean fixed) {
        seen.put(object, UNFINISHED);
        parts.forEach(part -> finished(part, fixed));
        seen.put(object, count++);
    }

    private void contents(Object object, List<Field> fields, boolean fixed) {
        Adapter<Object> adapter = Shape.of(object.getClass()).adapter();
        Class<?> element = object.getClass().getComponentType();
        if (element != null) {
            for (int i = 0, length = Array.getLength(object); i < length; i++) {
                slot(element, Array.get(object, i), fixed);
            }
        } else if (adapter != null) {
            value(adapter.save(object), false);
        } else {
            fields.forEach(field -> slot(field.getType(), Shape.read(field, object), fixed));
        }
    }

    private void slot(Class<?> declared, @Nullable Object value, boolean fixed) {
        if (declared.isPrimitive()) {
            requireNonNull(Primitive.of(declared)).write(requireNonNull(value), packet);
        } else {
            value(value, fixed);
        }
    }

    private Packet begin(Form form) {
        return packet.putByte(form.ordinal());
    }

    private static void requireNoHistory(Object object) {
        if (object instanceof Checkpoint || Histories.userOf(object) != null) {
            throw new IllegalArgumentException("holds a Checkpoint that was made during the run, so it cannot go to"
                    + " another node. Make it in the constructor: the process then stays on the calling node.");
        }
    }

    private static IllegalArgumentException refusal(Object object, String why) {
        return new IllegalArgumentException("holds a " + object.getClass().getTypeName() + ", which " + why
                + ", so it cannot go to another node. Use records, plain classes, arrays, collections and addresses.");
    }
}
