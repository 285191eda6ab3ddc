package dev.rewind.engine.internal.wire;

import static java.util.Objects.requireNonNull;

import dev.rewind.engine.internal.message.MessageCopier;
import dev.rewind.engine.internal.process.ProcessControl;
import dev.rewind.engine.internal.state.Layout;
import dev.rewind.engine.internal.state.ModCount;
import dev.rewind.engine.spi.Packet;
import dev.rewind.engine.spi.Standin;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.spi.Adapter;
import dev.rewind.runtime.spi.Histories;
import dev.rewind.runtime.spi.Journal;
import dev.rewind.runtime.spi.Ownership;
import dev.rewind.runtime.spi.Shape;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes values, with their aliases and cycles, and the state of processes. It refuses what a {@link Decoder} could not
 * make exactly, with an {@link Unwritable}.
 */
@SuppressWarnings("EnumOrdinal") // A definition lists an enum's constants, and the forms keep their places.
public final class Encoder {
    /** A longer string is not asked whether it is a literal, which a model may compare with {@code ==}. */
    private static final int LONGEST_LITERAL = 200;

    private static final int NOBODY = -1;

    /** @param fixed whether nothing that it reaches can change */
    private record Unfilled(Object object, boolean fixed) {}

    private final Atlas atlas;
    private final Packet packet = new Packet();
    private final Map<Definition, Integer> definitions = new LinkedHashMap<>();
    private final Deque<Unfilled> unfilled = new ArrayDeque<>();

    /** The objects of the present process that belong to a user's checkpoint. */
    private final Deque<Object> checkpointed = new ArrayDeque<>();

    /** The number of each object that has been written; the complement of it while its parts are being written. */
    private IdentityHashMap<Object, Integer> seen = new IdentityHashMap<>(4);

    private final List<Journal> journals = new ArrayList<>();
    private @Nullable IdentityHashMap<Object, Integer> ownNumbers;
    private int process = NOBODY;
    private boolean inState;

    public Encoder(Atlas atlas) {
        this.atlas = atlas;
    }

    /** Where it writes. The caller may put its own numbers between the values. */
    public Packet packet() {
        return packet;
    }

    /** Moves all that has been written to another packet, after the definitions of its classes, and starts afresh. */
    public Packet moveTo(Packet other) {
        other.putStrings(definitions.keySet().stream().map(each -> each.text).toList());
        definitions.clear();
        forget();
        return other.append(packet);
    }

    /** Writes a value. */
    public void write(@Nullable Object value) {
        try {
            finished(value, false);
        } catch (StackOverflowError tooDeep) {
            throw Unwritable.since(requireNonNull(value), "has too long a chain of records");
        }
    }

    /** Writes an action of a process. What it holds of the process stands for the reader's own, if that has one. */
    public void writeAction(int id, Runnable action) {
        enter(atlas.roster.isMade(id) ? NOBODY : id);
        write(action);
        enter(NOBODY);
    }

    /**
     * Writes the state of a process. Until {@link #endProcess}, values may refer into it. All that can be read without
     * what was written before.
     */
    public void beginProcess(int id) {
        forget();
        enter(id);
        inState = true;
        List<Object> live = new ArrayList<>(1);
        Object root = atlas.roster.get(id).state();
        Object[] own = atlas.ownOf(id);
        for (int number = 0; number <= own.length; number++) {
            Object object = number == 0
                    ? (Atlas.hasContents(root) && !Ownership.isConstant(root) ? root : null)
                    : own[number - 1] instanceof Atlas.Changing changing ? changing.get() : null;
            if (object != null) {
                live.add(object);
                define(object.getClass(), packet.putVarying(number + 1L));
                packet.putVarying(object.getClass().isArray() ? Array.getLength(object) : 0);
            }
        }
        packet.putVarying(0);
        live.forEach(this::inPlace);
    }

    /** Writes which of the process's objects belong to which checkpoint, and which fields their journals name. */
    public void endProcess() {
        for (Object object = checkpointed.poll(); object != null; object = checkpointed.poll()) {
            packet.putBoolean(true);
            write(object);
            write(Histories.userOf(object));
        }
        packet.putBoolean(false).putVarying(journals.size());
        for (Journal journal : journals) {
            long[] fields = Histories.portableFields(journal);
            write(journal);
            packet.putLongs(fields, fields.length);
        }
        journals.clear();
        inState = false;
        enter(NOBODY);
    }

    /** Writes the contents of the frozen objects, which a program may have changed between two runs. */
    public void writeFrozen() {
        for (int number = 0; number < atlas.common.size(); number++) {
            Object object = atlas.common.get(number);
            if (Atlas.hasContents(object) && Shape.of(object.getClass()).isReversible(object)) {
                define(object.getClass(), packet.putVarying(number + 1L));
                inPlace(object);
            }
        }
        packet.putVarying(0);
    }

    private void inPlace(Object object) {
        try {
            noteCheckpoint(object);
            contents(object, true, false);
            drainTo(0);
        } catch (StackOverflowError tooDeep) {
            throw Unwritable.since(object, "has too long a chain of records");
        }
    }

    private void forget() {
        seen = seen.isEmpty() ? seen : new IdentityHashMap<>(4);
    }

    private void enter(int id) {
        process = id;
        ownNumbers = null;
    }

    private void finished(@Nullable Object value, boolean fixed) {
        int before = unfilled.size();
        value(value, fixed, false);
        drainTo(before);
    }

    private void drainTo(int size) {
        while (unfilled.size() > size) {
            Unfilled next = unfilled.pop();
            contents(next.object(), false, next.fixed());
        }
    }

    /** @param settable whether the place that holds the value could also be set later */
    @SuppressWarnings("ReferenceEquality") // Only an interned string is its own intern.
    private void value(@Nullable Object value, boolean fixed, boolean settable) {
        Primitive primitive = value == null ? null : Primitive.of(value.getClass());
        if (value == null || Histories.isTheEngines(value)) {
            begin(Form.NULL);
        } else if (primitive != null) {
            primitive.write(value, begin(Form.BOXED).putByte(primitive.ordinal()));
        } else if (value instanceof String text) {
            begin(Form.STRING).putString(text).putBoolean(text.length() <= LONGEST_LITERAL && text.intern() == text);
        } else if (value instanceof Enum<?> constant) {
            define(constant.getDeclaringClass(), begin(Form.ENUM)).putVarying(constant.ordinal());
        } else if (value instanceof ProcessControl context) {
            begin(Form.PROCESS).putVarying(context.id);
        } else if (value instanceof Class<?> type && !type.isHidden() && !type.isPrimitive()) {
            begin(Form.CLASS).putString(type.getName());
        } else if (value == Journal.OFF) {
            begin(Form.NO_JOURNAL);
        } else if (!known(value, settable)) {
            fresh(value, fixed);
        }
    }

    private boolean known(Object object, boolean settable) {
        Integer number = atlas.numbers.get(object);
        if (number != null) {
            begin(Form.COMMON).putVarying(number);
        } else if ((number = seen.get(object)) != null) {
            if (number < 0 && !settable) {
                throw Unwritable.since(object, "is part of a cycle, and cannot be made before its parts");
            }
            begin(Form.REPEATED).putVarying(number < 0 ? ~number : number);
        } else if ((number = ownNumber(object)) != null) {
            begin(Form.OWN).putVarying(number);
        }
        return number != null;
    }

    private @Nullable Integer ownNumber(Object object) {
        if (process == NOBODY || (!inState && Shape.isInert(object))) {
            return null;
        } else if (object == atlas.roster.get(process).state()) {
            return 0;
        }
        Object[] own = atlas.ownOf(process);
        IdentityHashMap<Object, Integer> numbers = ownNumbers;
        if (numbers == null && own.length > 0) {
            ownNumbers = numbers = new IdentityHashMap<>(own.length);
            for (int i = 0; i < own.length; i++) {
                numbers.put(Atlas.unwrap(own[i]), i + 1);
            }
        }
        return numbers == null ? null : numbers.get(object);
    }

    private void fresh(Object object, boolean fixed) {
        Class<?> type = object.getClass();
        Standin<?> standin = atlas.vocabulary.standinOf(type);
        Field constant = atlas.constants.holding(object);
        if (constant != null && atlas.types.mayHaveConstants(constant.getDeclaringClass())) {
            define(atlas.types.definitionOf(constant), begin(Form.CONSTANT));
            return;
        }
        noteCheckpoint(object);
        if (Shape.of(type).isMutable() && Ownership.isConstant(object)) {
            throw Unwritable.since(
                    object,
                    Ownership.isStatic(object)
                            ? "only another class's static field leads to"
                            : "several processes have come to share since the first snapshot");
        } else if (standin != null) {
            List<?> parts = standin.partsOf(object);
            define(type, begin(Form.STANDIN)).putVarying(parts.size());
            madeOf(object, parts, fixed);
        } else if (type.isArray()) {
            define(type, begin(Form.ARRAY)).putInt(Array.getLength(object));
            toBeFilled(object, fixed);
        } else if (object instanceof EnumSet<?> set) {
            enumSet(set);
        } else if (Shape.of(type).adapter() != null) {
            adapted(object);
        } else if (Layout.isJdk(type) && type != Object.class && !atlas.types.isRegistered(type)) {
            byFactory(object, fixed);
        } else {
            byFields(object, atlas.vocabulary.valueClasses().contains(type), fixed);
        }
    }

    /** The arguments are followed by what the runtime has been told that the object holds, if it has been told. */
    private void byFactory(Object object, boolean fixed) {
        JdkFactory factory = JdkFactory.of(object);
        if (factory == null) {
            throw Unwritable.since(object, "is not a registered type");
        }
        Shape shape = Shape.of(object.getClass());
        List<@Nullable Object> parts = new ArrayList<>(factory.arguments().apply(object));
        int arguments = parts.size();
        boolean vouched = shape.isOpaque() && shape.isReversible(object);
        if (vouched) {
            shape.reach(object, parts::add);
        }
        begin(Form.FACTORY).putString(factory.name()).putVarying(arguments).putBoolean(vouched);
        packet.putVarying(parts.size());
        madeOf(object, parts, fixed, false);
    }

    private void noteCheckpoint(Object object) {
        boolean belongs = Histories.userOf(object) != null;
        if (!inState && (belongs || object instanceof Checkpoint)) {
            throw Unwritable.since(object, "is a Checkpoint or belongs to one");
        } else if (belongs) {
            checkpointed.add(object);
        } else if (object instanceof Journal journal) {
            journals.add(journal);
        }
    }

    private void byFields(Object object, boolean isValue, boolean inFixed) {
        Class<?> type = object.getClass();
        Layout layout = Layout.of(type);
        if (object instanceof Throwable exception && atlas.types.isRegistered(type) && Exceptions.isPlain(type)) {
            define(type, begin(Form.EXCEPTION));
            value(Exceptions.messageOf(exception), true, false);
            toBeFilled(object, inFixed);
            return;
        } else if (type != Object.class && (!atlas.types.isRegistered(type) || !layout.isWhole())) {
            throw Unwritable.since(object, "is not a registered type");
        }
        boolean built = type.isRecord() || type.isHidden();
        if (Shape.of(type).fields().isEmpty()
                && !layout.fields().isEmpty()
                && !(isValue || built || object instanceof Checkpoint)) {
            throw Unwritable.since(object, "is untracked, and was not there when the run began");
        }
        boolean fixed = inFixed || isValue || !(object instanceof Checkpoint || MessageCopier.canChange(object));
        define(type, begin(built ? Form.BUILT : Form.OBJECT));
        packet.putVarying(fixed && !isValue ? atlas.passports.of(object) : Passports.NONE);
        if (built) {
            List<@Nullable Object> parts = new ArrayList<>();
            atlas.types.definitionOf(type).slots.forEach(slot -> parts.add(read(slot, object)));
            madeOf(object, parts, fixed);
        } else {
            toBeFilled(object, fixed);
        }
    }

    /** An untracked field may hold only what needs no state of its own. The runtime's own hold caches. */
    private @Nullable Object read(Definition.Slot slot, Object object) {
        Object held = Shape.read(slot.field(), object);
        if (slot.tracked() || held == null || Shape.isInert(held) || atlas.numbers.containsKey(held)) {
            return held;
        } else if (Types.isTheRuntimes(slot.field().getDeclaringClass())) {
            return null;
        }
        throw Unwritable.since(object, "has an object in its untracked field " + slot.name());
    }

    private void enumSet(EnumSet<?> set) {
        EnumSet<?> some = set.isEmpty() ? EnumSet.complementOf(set) : set;
        if (some.isEmpty()) {
            throw Unwritable.since(set, "is of an enum without constants");
        }
        define(some.iterator().next().getDeclaringClass(), begin(Form.ENUM_SET));
        packet.putLongs(set.stream().mapToLong(Enum::ordinal).toArray(), set.size());
        seen.put(set, seen.size());
    }

    private void adapted(Object object) {
        if (Blanks.canBeMadeBlank(object)) {
            define(object.getClass(), begin(Form.ADAPTED)).putInt(Blanks.lengthOf(object));
            toBeFilled(object, false);
            return;
        }
        JdkFactory factory = JdkFactory.of(object);
        if (factory == null) {
            throw Unwritable.since(object, "was made during the run, and has settings that cannot be read");
        }
        List<?> settings = factory.arguments().apply(object);
        begin(Form.FACTORY_ADAPTED).putString(factory.name()).putVarying(settings.size());
        madeOf(object, settings, false, false);
        unfilled.push(new Unfilled(object, false));
    }

    private void toBeFilled(Object object, boolean fixed) {
        seen.put(object, seen.size());
        unfilled.push(new Unfilled(object, fixed));
    }

    private void madeOf(Object object, List<?> parts, boolean fixed) {
        madeOf(object, parts, fixed, Blanks.needsWholeParts(object.getClass()));
    }

    /** @param whole whether each part is to be filled before the next */
    private void madeOf(Object object, List<?> parts, boolean fixed, boolean whole) {
        int number = seen.size();
        seen.put(object, ~number);
        for (Object part : parts) {
            int before = unfilled.size();
            value(part, fixed, false);
            drainTo(whole ? before : unfilled.size());
        }
        seen.put(object, number);
    }

    /** @param inPlace whether the reader has the object already, and keeps what is in its untracked fields */
    private void contents(Object object, boolean inPlace, boolean fixed) {
        Class<?> type = object.getClass();
        Adapter<Object> adapter = Shape.of(type).adapter();
        String field = "";
        try {
            if (object instanceof Object[] elements) {
                field = "[]";
                for (Object element : elements) {
                    value(element, fixed, true);
                }
            } else if (type.isArray()) {
                requireNonNull(Primitive.of(type.getComponentType())).writeAll(object, packet);
            } else if (adapter != null) {
                value(adapter.save(object), false, false);
            } else {
                for (Definition.Slot slot : atlas.types.definitionOf(type).slots) {
                    field = slot.name();
                    Primitive primitive = slot.primitive();
                    if (inPlace && !slot.tracked()) {
                        continue;
                    }
                    if (primitive != null) {
                        primitive.write(requireNonNull(Shape.read(slot.field(), object)), packet);
                    } else {
                        value(read(slot, object), fixed, true);
                    }
                }
                field = "";
                inherited(object);
            }
        } catch (Unwritable refused) {
            throw refused.in(object, type.isArray() || field.isEmpty() ? field : "." + field);
        }
    }

    /** What a list or an exception of the model's own has in the fields of a JDK superclass. */
    private void inherited(Object object) {
        ModCount modCount = Layout.of(object.getClass()).modCount();
        Adapter<Object> adapter = Shape.of(object.getClass()).inheritedAdapter();
        if (modCount != null) {
            packet.putInt(modCount.get(object));
        } else if (adapter != null) {
            value(adapter.save(object), false, false);
        }
    }

    private Packet begin(Form form) {
        return packet.putByte(form.ordinal());
    }

    private Packet define(Class<?> type, Packet into) {
        return define(atlas.types.definitionOf(type), into);
    }

    private Packet define(Definition definition, Packet into) {
        return into.putVarying(definitions.computeIfAbsent(definition, key -> definitions.size()));
    }
}
