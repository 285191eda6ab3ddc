package dev.rewind.engine.spi;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the layer above the kernel says of its model before a run on several nodes. It must say the same on each. */
public final class Vocabulary {
    private final List<Object> landmarks = new ArrayList<>();
    private final Set<Class<?>> values = new LinkedHashSet<>();
    private final List<Standin<?>> standins = new ArrayList<>();
    private final Map<Class<?>, Integer> standinNumbers = new HashMap<>();
    private final BitSet kept = new BitSet();
    private List<String> recipe = List.of();
    private String source = "";
    private boolean stateRead = true;

    /** One that knows the JDK's values. */
    public Vocabulary() {
        Standin.JDK.forEach(this::standin);
    }

    /** Names an untracked object. On the wire it stands for the one that was named in its place on the other node. */
    public void landmark(Object object) {
        landmarks.add(object);
    }

    /** Registers immutable classes whose objects cross field by field, though they may be untracked. */
    public void values(Class<?>... types) {
        values.addAll(List.of(types));
    }

    /** Registers a class whose objects cross as parts. */
    public void standin(Standin<?> standin) {
        standinNumbers.put(standin.type(), standins.size());
        standins.add(standin);
    }

    /** Keeps a process on the calling node. */
    public void keep(int process) {
        kept.set(process);
    }

    /** Whether a process stays on the calling node. */
    public boolean isKept(int process) {
        return kept.get(process);
    }

    /** Says how another node can build the model, and gives a digest of what it is built from. */
    public void builtFrom(List<String> newRecipe, String digest) {
        recipe = List.copyOf(newRecipe);
        source = digest;
    }

    /** As given to {@link #builtFrom}, or empty. */
    public List<String> recipe() {
        return recipe;
    }

    /** As given to {@link #builtFrom}, or empty. */
    public String source() {
        return source;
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

    /** What {@link #standin} was given, in order. */
    public List<Standin<?>> standins() {
        return standins;
    }

    /** The place of a class's stand-in, or -1. */
    public int standinOf(Class<?> type) {
        return standinNumbers.getOrDefault(type, -1);
    }
}
