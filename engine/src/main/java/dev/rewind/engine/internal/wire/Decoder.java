package dev.rewind.engine.internal.wire;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.internal.state.Layout;
import dev.rewind.engine.internal.state.ModCount;
import dev.rewind.engine.spi.Packet;
import dev.rewind.engine.spi.Standin;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.CopyAware;
import dev.rewind.runtime.spi.Histories;
import dev.rewind.runtime.spi.Journal;
import dev.rewind.runtime.spi.Shape;
import dev.rewind.runtime.spi.barrier.Guards;
import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads what an {@link Encoder} wrote. It makes objects of registered types only, and no code of theirs runs but a
 * record's constructor. What does not fit this model is an {@code IllegalArgumentException} whose message is a clause.
 */
public final class Decoder {
    /** Stands for a record whose parts are being read, and collects the places that are to hold it. */
    private record Unbuilt(List<Consumer<Object>> places) {}

    /** @param inPlace whether it was there before, and keeps what is in its untracked fields */
    private record Unfilled(Object object, Definition definition, boolean inPlace) {}

    private final Atlas atlas;
    private final Packet packet;
    private final List<Definition> definitions;
    private final List<Object> seen = new ArrayList<>();
    private final Deque<Unfilled> unfilled = new ArrayDeque<>();

    /** What has to wait until all that an object holds is whole. */
    private final List<Runnable> finishing = new ArrayList<>();

    /** The objects of the present process that have been given contents. */
    private final List<Object> filled = new ArrayList<>();

    private boolean inState;
    private boolean anyCycle;
    private int process;

    /** A decoder for what {@link Encoder#moveTo} has put where a packet now is. */
    public Decoder(Atlas atlas, Packet packet) {
        this.atlas = atlas;
        this.packet = packet;
        definitions =
                packet.getStrings().stream().map(atlas.types::definitionBy).toList();
        if (definitions.stream().anyMatch(each -> each.type == Journal.class)) {
            definitions.stream().filter(each -> each.reordered).findAny().ifPresent(each -> {
                throw new IllegalArgumentException("the class " + each.type.getName()
                        + " has its fields in another order, and a Checkpoint's history goes by their places");
            });
        }
    }

    /** Reads a value. */
    public @Nullable Object read() {
        Object value = value();
        finish();
        return value;
    }

    /** Reads an action of a process. */
    public Runnable readAction(int id) {
        process = id;
        return (Runnable) requireNonNull(read());
    }

    /** Gives a process the state that was written. */
    public void beginProcess(int id) {
        seen.clear();
        process = id;
        inState = true;
        List<Unfilled> live = new ArrayList<>(1);
        for (int number = packet.getIndex() - 1; number >= 0; number = packet.getIndex() - 1) {
            Definition definition = definition();
            int length = packet.getIndex();
            Object object = own(number);
            if (object == null) {
                object = blank(definition.type, length);
                atlas.ownOf(id)[number - 1] = new Atlas.Changing(object, true);
            }
            live.add(new Unfilled(object, definition, true));
        }
        live.forEach(this::inPlace);
        finish();
    }

    /** Puts the process's objects into their checkpoints. */
    public void endProcess() {
        Map<Object, Checkpoint> users = Map.of();
        while (packet.getBoolean()) {
            users = users.isEmpty() ? new IdentityHashMap<>() : users;
            users.put(requireNonNull(read()), (Checkpoint) requireNonNull(read()));
        }
        for (int left = packet.getIndex(); left > 0; left--) {
            Histories.localizeFields((Journal) requireNonNull(read()), packet.getLongs());
        }
        for (Object object : filled) {
            Histories.resume(object, users.isEmpty() ? null : users.get(object));
        }
        filled.clear();
        inState = false;
    }

    /** Gives the frozen objects the contents that were written. */
    public void readFrozen() {
        for (int number = packet.getIndex() - 1; number >= 0; number = packet.getIndex() - 1) {
            inPlace(new Unfilled(atlas.common.get(number), definition(), true));
        }
        finish();
    }

    private void inPlace(Unfilled entry) {
        if (entry.object().getClass() != entry.definition().type) {
            throw new IllegalArgumentException(
                    "the model starts with a " + entry.object().getClass().getName() + " where it had a "
                            + entry.definition().type.getName());
        }
        contents(entry);
        drainTo(0);
    }

    private void finish() {
        drainTo(0);
        finishing.forEach(Runnable::run);
        finishing.clear();
        anyCycle = false;
    }

    private void drainTo(int size) {
        while (unfilled.size() > size) {
            contents(unfilled.pop());
        }
    }

    private Definition definition() {
        return definitions.get(packet.getIndex());
    }

    private @Nullable Object own(int number) {
        return number == 0 ? atlas.roster.get(process).state() : Atlas.unwrap(atlas.ownOf(process)[number - 1]);
    }

    private @Nullable Object value() {
        return switch (Form.ALL.get(packet.getByte())) {
            case NULL -> null;
            case COMMON -> atlas.common.get(packet.getIndex());
            case OWN -> requireNonNull(own(packet.getIndex()), "an object that the process has let go of");
            case REPEATED -> seen.get(packet.getIndex());
            case BOXED -> Primitive.ALL.get(packet.getByte()).read(packet);
            case STRING -> string();
            case ENUM -> definition().constants.get(packet.getIndex());
            case ENUM_SET -> numbered(Blanks.enumSet(definition(), packet.getLongs()));
            case CLASS -> atlas.types.load(packet.getString());
            case CONSTANT -> definition().constants.get(0);
            case ARRAY -> array(definition(), packet.getCount());
            case OBJECT -> object(definition(), packet.getVarying());
            case BUILT -> built(definition(), packet.getVarying());
            case STANDIN -> standin(definition().type, packet.getIndex());
            case ADAPTED -> adapted(definition(), packet.getInt());
            case PROCESS -> atlas.roster.get(packet.getIndex());
            case NO_JOURNAL -> Journal.OFF;
            case FACTORY_ADAPTED -> adapted(JdkFactory.named(packet.getString()), packet.getIndex());
            case EXCEPTION -> exception(definition(), (String) value());
            case FACTORY -> fromFactory(JdkFactory.named(packet.getString()), packet.getIndex(), packet.getBoolean());
        };
    }

    private String string() {
        String text = packet.getString();
        return packet.getBoolean() ? text.intern() : text;
    }

    private Object blank(Class<?> type, int length) {
        if (type.isArray()) {
            return Array.newInstance(type.getComponentType(), bounded(length));
        }
        return type == Object.class ? new Object() : Layout.blank(atlas.types.requireRegistered(type));
    }

    /** Each element takes a byte or more. */
    private int bounded(int length) {
        if (length > packet.remaining()) {
            throw new IllegalArgumentException("a length exceeds the bytes that follow it");
        }
        return length;
    }

    private Object array(Definition definition, int length) {
        return numbered(toBeFilled(blank(definition.type, length), definition));
    }

    private Object adapted(Definition definition, int length) {
        return numbered(toBeFilled(Blanks.adapted(definition.type, bounded(length)), definition));
    }

    private Object adapted(JdkFactory factory, int settings) {
        Object empty = madeOf(false, bounded(settings), parts -> factory.make().apply(Arrays.asList(parts)));
        return toBeFilled(empty, atlas.types.definitionOf(empty.getClass()));
    }

    private Object exception(Definition definition, @Nullable String message) {
        Object blank = Exceptions.blank(atlas.types.requireRegistered(definition.type), message);
        return numbered(toBeFilled(blank, definition));
    }

    /** If the object is here already, the blank one takes its contents, and is dropped. */
    private Object object(Definition definition, long passport) {
        return numbered(admitted(passport, toBeFilled(blank(definition.type, 0), definition)));
    }

    private Object built(Definition definition, long passport) {
        Class<?> type = atlas.types.requireRegistered(definition.type);
        if (!type.isRecord() && !type.isHidden()) {
            throw new IllegalArgumentException("the class " + type.getName() + " is no longer a record");
        }
        return madeOf(
                Blanks.needsWholeParts(type),
                definition.slots.size(),
                parts -> admitted(passport, Blanks.built(definition, parts)));
    }

    private Object standin(Class<?> type, int count) {
        Standin<?> standin = atlas.vocabulary.standinOf(type);
        if (standin == null) {
            throw new IllegalArgumentException("it holds a " + type.getName() + ", which is not registered");
        }
        return madeOf(
                Blanks.needsWholeParts(type),
                bounded(count),
                parts -> standin.make().apply(Arrays.asList(parts)));
    }

    private Object fromFactory(JdkFactory factory, int arguments, boolean vouched) {
        return madeOf(false, bounded(packet.getIndex()), parts -> {
            Object made = factory.make().apply(Arrays.asList(parts).subList(0, arguments));
            return vouched ? Guards.holding(made, Arrays.copyOfRange(parts, arguments, parts.length)) : made;
        });
    }

    /** @param whole whether the maker may look into the parts, so that they have to be filled first */
    private Object madeOf(boolean whole, int count, Function<@Nullable Object[], Object> maker) {
        Unbuilt unbuilt = new Unbuilt(new ArrayList<>(0));
        int number = seen.size();
        seen.add(unbuilt);
        int finished = finishing.size();
        @Nullable Object[] parts = new Object[count];
        for (int i = 0; i < count; i++) {
            int before = unfilled.size();
            parts[i] = value();
            drainTo(whole ? before : unfilled.size());
        }
        if (whole) {
            List<Runnable> due = finishing.subList(finished, finishing.size());
            due.forEach(Runnable::run);
            // What is in a cycle is finished again once that is closed.
            if (!anyCycle) {
                due.clear();
            }
        }
        Object object = maker.apply(parts);
        seen.set(number, object);
        unbuilt.places().forEach(place -> place.accept(object));
        return object;
    }

    private Object admitted(long passport, Object arrival) {
        return passport == Passports.NONE ? arrival : atlas.passports.admit(passport, arrival);
    }

    private Object numbered(Object object) {
        seen.add(object);
        return object;
    }

    private Object toBeFilled(Object object, Definition definition) {
        unfilled.push(new Unfilled(object, definition, false));
        return object;
    }

    private void contents(Unfilled entry) {
        Object object = entry.object();
        Class<?> type = object.getClass();
        Adapter<Object> adapter = Shape.of(type).adapter();
        if (inState) {
            filled.add(object);
        }
        if (object instanceof Object[] elements) {
            for (int i = 0; i < elements.length; i++) {
                int index = i;
                Object element = value();
                if (element instanceof Unbuilt unbuilt) {
                    await(unbuilt, built -> elements[index] = built);
                } else {
                    Array.set(elements, i, element);
                }
            }
        } else if (type.isArray()) {
            requireNonNull(Primitive.of(type.getComponentType())).readAll(object, packet);
        } else if (adapter != null) {
            Object saved = value();
            finishing.add(() -> adapter.restore(object, saved));
        } else {
            fields(entry);
        }
    }

    private void fields(Unfilled entry) {
        Object object = entry.object();
        for (Definition.Slot slot : entry.definition().slots) {
            if (slot.tracked() || !entry.inPlace()) {
                Primitive primitive = slot.primitive();
                Object value = primitive != null ? primitive.read(packet) : value();
                if (value instanceof Unbuilt unbuilt) {
                    await(unbuilt, built -> Layout.write(slot.field(), object, built));
                } else {
                    Layout.write(slot.field(), object, value);
                }
            }
        }
        ModCount modCount = Layout.of(object.getClass()).modCount();
        Adapter<Object> inherited = Shape.of(object.getClass()).inheritedAdapter();
        if (modCount != null) {
            modCount.set(object, packet.getInt());
        } else if (inherited != null) {
            Object saved = value();
            finishing.add(() -> inherited.restore(object, saved));
        }
        if (object instanceof CopyAware aware) {
            finishing.add(aware::afterCopy);
        }
    }

    private void await(Unbuilt unbuilt, Consumer<Object> place) {
        anyCycle = true;
        unbuilt.places().add(place);
    }
}
