package dev.rewind.engine.internal.wire;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.internal.state.Layout;
import dev.rewind.engine.spi.Packet;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.CopyAware;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** Reads what an {@link Encoder} wrote. It makes objects of registered types only, and no code of theirs runs but a record's constructor. */
public final class Decoder {
    private final Atlas atlas;
    private final Packet packet;
    private final List<Object> seen = new ArrayList<>();
    private final Deque<Object> unfilled = new ArrayDeque<>();
    /** What has to wait until all that an object holds is whole. */
    private final List<Runnable> finishing = new ArrayList<>();

    /** A decoder that reads on from where a packet is. */
    public Decoder(Atlas atlas, Packet packet) {
        this.atlas = atlas;
        this.packet = packet;
    }

    /** Reads a value. */
    public @Nullable Object read() {
        Object value = finished();
        finish();
        return value;
    }

    /** Gives charted objects the contents that they have on another node. */
    public void readState() {
        for (int number = packet.getInt(); number >= 0; number = packet.getInt()) {
            Object object = atlas.objects.get(number);
            contents(object, Layout.of(object.getClass()).tracked());
            drainTo(0);
        }
        finish();
    }

    private void finish() {
        finishing.forEach(Runnable::run);
        finishing.clear();
    }

    private @Nullable Object finished() {
        int before = unfilled.size();
        Object value = value();
        drainTo(before);
        return value;
    }

    private void drainTo(int size) {
        while (unfilled.size() > size) {
            Object next = unfilled.pop();
            contents(next, Layout.of(next.getClass()).fields());
        }
    }

    private @Nullable Object value() {
        return switch (Form.ALL.get(packet.getByte())) {
            case NULL -> null;
            case CHARTED -> atlas.objects.get(packet.getInt());
            case REPEATED -> seen.get(packet.getInt());
            case BOXED -> Primitive.ALL.get(packet.getByte()).read(packet);
            case STRING -> string();
            case ENUM -> atlas.types.readRegistered(packet).getEnumConstants()[packet.getInt()];
            case ENUM_SET -> numbered(enumSet(atlas.types.readRegistered(packet), packet.getLongs()));
            case CONSTANT -> constant(atlas.types.readRegistered(packet), packet.getString());
            case ARRAY -> toBeFilled(Array.newInstance(atlas.types.read(packet).getComponentType(), packet.getInt()));
            case OBJECT -> object();
            case BUILT -> built(atlas.types.readRegistered(packet), packet.getLong());
            case STANDIN ->
                numbered(atlas.vocabulary
                        .standins()
                        .get(packet.getInt())
                        .make()
                        .apply(Arrays.asList(parts(packet.getCount()))));
            case ADAPTED -> toBeFilled(adapted(atlas.types.read(packet), packet.getInt()));
        };
    }

    private String string() {
        String text = packet.getString();
        return packet.getBoolean() ? text.intern() : text;
    }

    @SuppressWarnings("unchecked") // Any enum will do, and EnumSet checks that it is one.
    private static <E extends Enum<E>> EnumSet<E> enumSet(Class<?> type, long[] ordinals) {
        EnumSet<E> set = EnumSet.noneOf((Class<E>) type);
        Arrays.stream(ordinals).forEach(ordinal -> set.add((E) type.getEnumConstants()[(int) ordinal]));
        return set;
    }

    private static @Nullable Object constant(Class<?> holder, String name) {
        return Constants.valueOf(Constants.declaredBy(holder).stream()
                .filter(field -> field.getName().equals(name))
                .findAny()
                .orElseThrow());
    }

    /** If the object is here already, the blank one takes its contents, and is dropped. */
    private Object object() {
        Class<?> type = atlas.types.read(packet);
        Object blank = type == Object.class ? new Object() : Layout.blank(atlas.types.requireRegistered(type));
        unfilled.push(blank);
        return admitted(packet.getLong(), blank);
    }

    private Object built(Class<?> type, long passport) {
        List<Field> fields = Layout.of(type).fields();
        @Nullable Object[] parts = parts(fields.size());
        Object object = Layout.construct(type, parts);
        for (int i = 0; i < parts.length; i++) {
            Object kept = Shape.read(fields.get(i), object);
            if (kept != parts[i] && !isCopy(kept, parts[i])) {
                throw new IllegalArgumentException("[cluster] the constructor of " + type.getName() + " changes its "
                        + fields.get(i).getName()
                        + " each time, so it cannot go to another node. Use a factory method.");
            }
        }
        return admitted(passport, object);
    }

    /** Whether a constructor has only made a defensive copy. */
    private static boolean isCopy(@Nullable Object kept, @Nullable Object given) {
        return (kept instanceof Collection<?> copy && given instanceof Collection<?> original && !(kept instanceof Set))
                ? Arrays.equals(copy.toArray(), original.toArray())
                : Objects.deepEquals(kept, given);
    }

    private @Nullable Object[] parts(int count) {
        int before = finishing.size();
        @Nullable Object[] parts = new Object[count];
        for (int i = 0; i < count; i++) {
            parts[i] = finished();
        }
        List<Runnable> due = finishing.subList(before, finishing.size());
        due.forEach(Runnable::run);
        due.clear();
        return parts;
    }

    /** The length that an adapted object is made with, or -1 if it takes none. */
    static int lengthOf(Object object) {
        if (object instanceof AtomicIntegerArray array) {
            return array.length();
        }
        if (object instanceof AtomicLongArray array) {
            return array.length();
        }
        return object instanceof AtomicReferenceArray<?> array ? array.length() : -1;
    }

    private static Object adapted(Class<?> type, int length) {
        try {
            requireNonNull(Shape.of(type).adapter(), "an adapter");
            if (type == StringJoiner.class) {
                return new StringJoiner("");
            }
            return length < 0
                    ? type.getConstructor().newInstance()
                    : type.getConstructor(int.class).newInstance(length);
        } catch (ReflectiveOperationException e) {
            throw new IllegalArgumentException("[cluster] a " + type.getName() + " could not be made: " + e, e);
        }
    }

    private Object admitted(long passport, Object arrival) {
        return numbered(passport == Passports.NONE ? arrival : atlas.passports.admit(passport, arrival));
    }

    private Object numbered(Object object) {
        seen.add(object);
        return object;
    }

    private Object toBeFilled(Object object) {
        unfilled.push(object);
        return numbered(object);
    }

    private void contents(Object object, List<Field> fields) {
        Adapter<Object> adapter = Shape.of(object.getClass()).adapter();
        Class<?> element = object.getClass().getComponentType();
        if (element != null) {
            for (int i = 0, length = Array.getLength(object); i < length; i++) {
                Array.set(object, i, slot(element));
            }
        } else if (adapter != null) {
            Object saved = value();
            finishing.add(() -> adapter.restore(object, saved));
        } else {
            fields.forEach(field -> Layout.write(field, object, slot(field.getType())));
            if (object instanceof CopyAware aware) {
                finishing.add(aware::afterCopy);
            }
        }
    }

    private @Nullable Object slot(Class<?> declared) {
        return declared.isPrimitive() ? requireNonNull(Primitive.of(declared)).read(packet) : value();
    }
}
