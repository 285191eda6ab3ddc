package dev.rewind.model.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.ModelException;
import dev.rewind.model.PtolemyVersion;
import dev.rewind.model.Token;
import dev.rewind.model.internal.files.FileUse;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.parameters.Variables;
import dev.rewind.model.spi.LoadedModel;
import dev.rewind.model.spi.ModelFolders;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.model.spi.RunListeners;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What all the parts of one loaded model share. */
public final class Environment implements LoadedModel {
    public final Variables variables;
    /** Every actor at any depth, in file order. */
    public final List<Member> members = new ArrayList<>();

    /** The saved states of each container that has a Backtrack actor. */
    public final Map<MomlObject, SavedStates> savedStates = new LinkedHashMap<>();
    /** The actors that are tests, each with the number of tokens that it compared. */
    public final Map<Member, Long> tests = new LinkedHashMap<>();

    public final FileUse fileUse;

    final RunListeners listeners;

    private final Deque<Member> awake = new ArrayDeque<>();
    private final Map<Class<?>, Integer> census = new HashMap<>();
    private TimeScale timeScale = new TimeScale(1e-10, false);
    private @Nullable MomlObject root;
    private Semantics semantics = Semantics.of(PtolemyVersion.V8);
    /** The first actor that reads the wall clock. */
    public @Nullable Member wallClockReader;
    /** Whether the model asks for types to be inferred from inputs to the outputs that feed them, too. */
    public boolean infersBackwards;
    /** Whether the file is from before transitions had {@code history}. */
    public boolean predatesHistory;

    final long startNanos = System.nanoTime();
    /** The start of a line for standard output, for each actor that has not ended it yet. Only effects use it. */
    final Map<Member, String> openLines = new LinkedHashMap<>();

    private Consumer<Object[]> transcript = entry -> {};

    public Environment(ModelFolders folders, long seed, RunListeners listeners) {
        this.fileUse = new FileUse(folders);
        this.variables = new Variables(seed, listeners.warnings());
        this.listeners = listeners;
    }

    public TimeScale timeScale() {
        return timeScale;
    }

    public void countIn(TimeScale scale) {
        timeScale = scale;
    }

    /** Takes a model's tree, and makes its variables. */
    public void read(MomlObject top, PtolemyVersion version) {
        semantics = Semantics.of(version);
        root = top;
        variables.gather(top);
    }

    public boolean isRead() {
        return root != null;
    }

    public Semantics semantics() {
        return semantics;
    }

    @Override
    public PtolemyVersion version() {
        return semantics.version();
    }
    /** Whether anyone listens for the states that state machines enter. */
    public boolean hearsStates() {
        return listeners.states() != null;
    }
    /** Sets who keeps what a resumed run needs to go on with unfinished lines and files. */
    public void transcribeWith(Consumer<Object[]> keeper) {
        transcript = keeper;
        fileUse.transcribeWith(keeper);
    }

    /** Takes up an entry that an earlier run gave that keeper. */
    public void replay(Object[] entry) {
        if (entry[1] instanceof Member member) {
            openLines.put(member, (String) entry[2]);
        } else {
            fileUse.replay(entry);
        }
    }

    /** Notes the start of a line that an actor has not ended yet. */
    void leaveOpen(Member member, String line) {
        if (!line.equals(openLines.put(member, line))) {
            transcript.accept(new Object[] {"line", member, line});
        }
    }

    /**
     * Ends the output of a run: files are put in place, and unfinished lines are printed.
     *
     * @param toBeResumed whether a later run will finish those lines instead
     */
    public void finishOutput(boolean toBeResumed) throws IOException {
        openLines.forEach((member, line) -> {
            if (!line.isEmpty() && !toBeResumed) {
                new Effects.Print(member, line, line).run();
            }
        });
        fileUse.finish();
    }

    @Override
    public MomlObject root() {
        return requireNonNull(root);
    }

    @Override
    public List<Member> actors() {
        return members;
    }

    @Override
    public Map<Member, Long> tests() {
        return tests;
    }

    @Override
    public Optional<Token> valueOf(@Nullable MomlObject property) {
        Variable variable = variables.of(property);
        try {
            return variable != null && variable.hasValue() ? Optional.of(variable.value()) : Optional.empty();
        } catch (ModelException unusedAndBroken) {
            return Optional.empty();
        }
    }

    @Override
    public String spell(String parameter, String quoted) {
        return variables
                .named(root(), parameter)
                .spell(quoted, Token.evaluate(quoted).stringValue());
    }

    @Override
    public void requireParameter(String name) {
        variables.named(root(), name);
    }

    @Override
    public boolean isSeedUsed() {
        return variables.isSeedUsed();
    }

    @Override
    public Map<String, String> filesRead() {
        return fileUse.read();
    }

    @Override
    public boolean fileMatches(String name, String digest) {
        return fileUse.matches(name, digest);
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

    public void warn(String line) {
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
