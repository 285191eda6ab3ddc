package dev.rewind.model.internal.graph;

import dev.rewind.model.Actor;
import dev.rewind.model.internal.moml.Folders;
import dev.rewind.model.internal.moml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What all the parts of one loaded model share. */
public final class Environment {
    public final Variables variables = new Variables(this);
    /** Every actor at any depth, in file order. */
    public final List<Member> members = new ArrayList<>();
    /** Ports that older files name, each with the port that it stands for. */
    public final Map<Node, Node> aliases = new HashMap<>();
    /** The saved states of each container that has a Backtrack actor. */
    public final Map<Node, SavedStates> savedStates = new LinkedHashMap<>();
    /** The actors that are tests, each with the number of tokens that it compared. */
    public final Map<Member, Long> tests = new LinkedHashMap<>();

    public final FileUse fileUse;

    final Listeners listeners;
    private final long seed;
    private final Deque<Member> awake = new ArrayDeque<>();
    private final Map<Class<?>, Integer> census = new HashMap<>();
    private TimeScale timeScale = new TimeScale(1e-10, false);
    private volatile boolean seedUsed;

    public Environment(Folders folders, long seed, Listeners listeners) {
        this.fileUse = new FileUse(new ModelFiles(folders));
        this.seed = seed;
        this.listeners = listeners;
    }

    public TimeScale timeScale() {
        return timeScale;
    }

    public void countIn(TimeScale scale) {
        timeScale = scale;
    }

    /** Whether anything drew on the run's seed. */
    public boolean isSeedUsed() {
        return seedUsed;
    }

    long seedFor(Node node) {
        seedUsed = true;
        return Hashes.mix(Hashes.mix(seed) + Hashes.of(node.fullName()));
    }

    public long compared() {
        long sum = 0;
        for (long tokens : tests.values()) {
            sum += tokens;
        }
        return sum;
    }

    void addCompared(Member test, long tokens) {
        tests.put(test, tests.getOrDefault(test, 0L) + tokens);
    }

    void enrol(Member member, Actor actor) {
        members.add(member);
        census.merge(actor.getClass(), 1, Integer::sum);
    }

    boolean isOnlyOneOfItsClass(Actor actor) {
        return census.getOrDefault(actor.getClass(), 0) == 1;
    }

    void warn(String line) {
        listeners.warnings().accept(line);
    }

    /** Notes that an actor's type rules have to be applied again. */
    public void wake(Member member) {
        if (!member.awake) {
            member.awake = true;
            awake.add(member);
        }
    }

    /** An actor whose type rules have to be applied, or null. */
    public @Nullable Member nextAwake() {
        Member member = awake.poll();
        if (member != null) {
            member.awake = false;
        }
        return member;
    }
}
