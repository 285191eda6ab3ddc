package dev.rewind.engine.spi;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the layer above the kernel says of its model, so that its objects can be written to a snapshot or to another
 * node. It must say the same wherever the model is built.
 */
public final class Vocabulary {
    private final List<Object> landmarks = new ArrayList<>();
    private final Set<Class<?>> values = new LinkedHashSet<>();
    private final Map<Class<?>, Standin<?>> standins = new HashMap<>();
    private final Map<String, String> settings = new LinkedHashMap<>();
    private final Set<String> outputs = new LinkedHashSet<>();
    private final BitSet kept = new BitSet();
    private List<String> recipe = List.of();
    private Supplier<Map<String, String>> files = Map::of;
    private boolean stateRead = true;

    /** One that knows the JDK's values. */
    public Vocabulary() {
        Standin.JDK.forEach(this::standin);
        Standin.ofHistories().forEach(this::standin);
    }

    /** Names an untracked object. As bytes it stands for the one that was named in its place where they are read. */
    public void landmark(Object object) {
        landmarks.add(object);
    }

    /** Registers immutable classes whose objects are written field by field, though they may be untracked. */
    public void values(Class<?>... types) {
        values.addAll(List.of(types));
    }

    /** Registers a class whose objects are written as parts. */
    public void standin(Standin<?> standin) {
        standins.put(standin.type(), standin);
    }

    /** Keeps a process on the calling node. */
    public void keep(int process) {
        kept.set(process);
    }

    /** Whether a process stays on the calling node. */
    public boolean isKept(int process) {
        return kept.get(process);
    }

    /** Says how the model can be built again. */
    public void builtFrom(List<String> newRecipe) {
        recipe = List.copyOf(newRecipe);
    }

    /** As given to {@link #builtFrom}, or empty. */
    public List<String> recipe() {
        return recipe;
    }

    /** Notes something on which the run depends, and which must be the same on each node and when it is resumed. */
    public void setting(String name, String value) {
        settings.put(name, value);
    }

    /** What {@link #setting} was given. */
    public Map<String, String> settings() {
        return settings;
    }

    /** Sets who gives the digest of each file that the model has read, by its name, once the processes have started. */
    public void reads(Supplier<Map<String, String>> digests) {
        files = digests;
    }

    /** What {@link #reads} gives now. */
    public Map<String, String> filesRead() {
        return files.get();
    }

    /** Says that some output, named as in "a trace", is in the transcript. A run can go on only with output that was. */
    public void transcribes(String output) {
        outputs.add(output);
    }

    /** What {@link #transcribes} was given. */
    public Set<String> outputs() {
        return outputs;
    }

    /** Says that after the run nobody looks at a process that was not kept, but for its word. */
    public void leaveStateBehind() {
        stateRead = false;
    }

    /** Whether state and pending events must come back to the caller. */
    public boolean isStateRead() {
        return stateRead;
    }

    /** What {@link #landmark} was given, in order. */
    public List<Object> landmarks() {
        return landmarks;
    }

    /** What {@link #values} was given, in order. */
    public Set<Class<?>> valueClasses() {
        return values;
    }

    /** The stand-in of a class, if it has one. */
    public @Nullable Standin<?> standinOf(Class<?> type) {
        return standins.get(type);
    }
}
