package dev.rewind.model.internal.graph;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Actor;
import dev.rewind.model.Input;
import dev.rewind.model.Token;
import dev.rewind.model.internal.parameters.Assignment;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.parameters.VariableUser;
import dev.rewind.model.internal.state.FiringState;
import dev.rewind.model.internal.state.Receiver;
import dev.rewind.model.spi.LoadedActor;
import dev.rewind.model.spi.MomlObject;
import dev.rewind.runtime.Untracked;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An actor with all that the model keeps about it. */
@Untracked
public final class Member implements VariableUser, LoadedActor {
    private static final ThreadLocal<Member> CONSTRUCTING = new ThreadLocal<>();
    private static final InputPort[] NO_PORTS = {};

    public final Environment environment;
    public final MomlObject node;
    /** The opaque composite whose director fires this actor, or null at the top. */
    public final @Nullable Member container;

    public final List<InputPort> inputs = new ArrayList<>();
    public final List<OutputPort> outputs = new ArrayList<>();
    /** Ports that the actor does not see: the inside of a composite's, or a wireless channel's ends. */
    public final List<InputPort> hiddenInputs = new ArrayList<>(0);

    public final List<OutputPort> hiddenOutputs = new ArrayList<>(0);
    private final FiringState activity = new FiringState();
    /** This actor's rank among its director's events, and the director's number for it. */
    public int rank;

    public int target;

    boolean firesEarly;
    boolean nonStrict;
    /** Whether a read waits for its token, as in a process network. Set before the actor is constructed. */
    public boolean readsBlock;

    boolean observesTrials;
    boolean hasChangeableParameter;
    boolean awake;

    private final ActorContext context = new ActorContext(this);
    private @Nullable Actor actor;
    private @Nullable Director director;
    private ActorHost host = ActorHost.NONE;
    private Receiver[] receivers = {};
    /** The first two receivers, which spare most firings a visit to the array. */
    private @Nullable Receiver first;

    private @Nullable Receiver second;
    private boolean more;
    private InputPort[] batched = NO_PORTS;
    private InputPort[] awaited = NO_PORTS;
    private InputPort[] automatic = NO_PORTS;
    private InputPort[] unread = NO_PORTS;
    // A virtual call that does nothing still costs a firing a few nanoseconds, so those are skipped.
    private boolean asksReady;
    private boolean commits;
    private boolean plain;
    /** Never undone: it only spares most actors a look at their activity. */
    private boolean mayBeRetired;

    public Member(Environment environment, MomlObject node, @Nullable Member container) {
        this.environment = environment;
        this.node = node;
        this.container = container;
    }

    /** The member whose actor the calling thread is constructing. */
    public static Member underConstruction() {
        Member member = CONSTRUCTING.get();
        if (member == null) {
            throw new IllegalStateException("only Rewind constructs actors, while it loads a model");
        }
        CONSTRUCTING.remove();
        return member;
    }

    /** Constructs the actor, and adds the ports that the model gives it and it does not know. */
    public void construct(Supplier<Actor> constructor) {
        CONSTRUCTING.set(this);
        try {
            actor = constructor.get();
        } catch (RuntimeException failure) {
            throw node.blame(failure);
        } finally {
            CONSTRUCTING.remove();
        }
        if (!context.isPassage) {
            context.modelInputs().forEach(input -> ((InputPort) input).unread = true);
            context.modelOutputs();
        }
        environment.enrol(this, actor);
    }

    /** Fixes, for speed, what a firing has to look at. */
    public void seal() {
        receivers = inputs.stream()
                .flatMap(input -> IntStream.range(0, input.width()).mapToObj(input::receiver))
                .toArray(Receiver[]::new);
        first = receivers.length > 0 ? receivers[0] : null;
        second = receivers.length > 1 ? receivers[1] : null;
        more = receivers.length > 2;
        batched = select(input -> input.rate != null);
        awaited = select(input -> input.awaited);
        automatic = select(input -> input.automatic && input.isConnected());
        unread = select(input -> input.unread && input.isConnected());
        asksReady = batched.length > 0 || overrides("ready");
        commits = overrides("commit");
        plain = awaited.length + automatic.length + unread.length == 0 && !observesTrials;
    }

    private InputPort[] select(Predicate<InputPort> test) {
        InputPort[] selected = inputs.stream().filter(test).toArray(InputPort[]::new);
        return selected.length == 0 ? NO_PORTS : selected;
    }

    /** Whether the actor has its own version of a hook. */
    public boolean overrides(String hook) {
        try {
            return actor().getClass().getMethod(hook).getDeclaringClass() != Actor.class;
        } catch (NoSuchMethodException impossible) {
            throw new IllegalStateException(impossible);
        }
    }

    /** What changes when this actor fires, apart from the actor itself and variables. */
    public List<Object> state() {
        List<Object> state = new ArrayList<>(List.of(receivers));
        state.add(activity);
        Stream.concat(inputs.stream(), hiddenInputs.stream()).forEach(input -> input.addState(state));
        hiddenInputs.forEach(
                input -> IntStream.range(0, input.width()).forEach(channel -> state.add(input.receiver(channel))));
        return state;
    }

    public Actor actor() {
        return requireNonNull(actor);
    }

    public ActorContext context() {
        return context;
    }

    public Director director() {
        return requireNonNull(director);
    }

    public ActorHost host() {
        return host;
    }

    public void directBy(Director newDirector) {
        director = newDirector;
    }

    public void hostIn(ActorHost newHost) {
        host = newHost;
    }

    /** This member; or for the boundary of a composite, the composite. */
    public Member represented() {
        return container != null && container.node.equals(node) ? container : this;
    }

    /** The actor at the top level that this one is, or is inside. */
    public Member outermost() {
        return container == null ? this : container.outermost();
    }

    public boolean firesEarly() {
        return firesEarly;
    }

    public boolean isNonStrict() {
        return nonStrict;
    }

    public boolean observesTrials() {
        return observesTrials;
    }

    /** Has the actor undone with each round after all, since its firings will be repeated. */
    public void forgoTrials() {
        observesTrials = false;
    }

    public boolean hasChangeableParameter() {
        return hasChangeableParameter;
    }

    public TimeScale timeScale() {
        return environment.timeScale();
    }

    public long now() {
        return director().now();
    }

    public int microstep() {
        return director().microstep();
    }

    public void fireAt(long time) {
        if (time != TimeScale.NEVER) {
            director().fireAt(this, time);
        }
    }

    public void retire() {
        mayBeRetired = true;
        activity.retire();
    }

    /** Says that the actor's state may come from a snapshot, in which it may have retired. */
    public void expectSavedState() {
        mayBeRetired = true;
    }

    /** Initializes the actor, after the tokens that the model puts on its connections. */
    public void initialize() {
        outputs.forEach(OutputPort::sendInitialTokens);
        call(Actor::initialize);
    }
    /** Lets a retired actor fire again. */
    public void revive() {
        if (isRetired()) {
            activity.revive();
        }
    }
    /** Before the actor is initialized anew: it may fire again, and no token waits for it. */
    public void reset() {
        revive();
        inputs.forEach(InputPort::reset);
        hiddenInputs.forEach(InputPort::reset);
    }
    /** Whether the actor will fire no more. */
    public boolean isRetired() {
        return mayBeRetired && activity.isRetired();
    }

    /** Calls one of the actor's hooks, and blames the actor for what it throws. */
    public void call(Consumer<Actor> hook) {
        try {
            hook.accept(actor());
        } catch (RuntimeException failure) {
            throw node.blame(failure);
        }
    }

    @Override
    public void retype() {
        environment.wake(this);
    }

    @Override
    public void expectChanges() {
        hasChangeableParameter = true;
    }

    @Override
    public Input declarePort(Variable variable, boolean isAutomatic) {
        InputPort port = context.declareInput(variable.name(), variable.declaredType());
        port.parameter = variable;
        port.automatic = isAutomatic;
        return port;
    }

    @Override
    public void setLater(Assignment assignment) {
        host.setLater(assignment);
    }

    @Override
    public MomlObject object() {
        return node;
    }

    @Override
    public Class<?> actorClass() {
        return actor().getClass();
    }

    @Override
    public List<DeclaredPort> ports() {
        return Stream.concat(
                        inputs.stream()
                                .map(input -> new DeclaredPort(
                                        input.node, true, input.isMultiport(), input.parameter != null)),
                        outputs.stream()
                                .map(output -> new DeclaredPort(output.node, false, output.isMultiport(), false)))
                .toList();
    }

    @Override
    public List<Optional<MomlObject>> feeders(String name) {
        return inputs.stream()
                .filter(input -> input.name().equals(name))
                .flatMap(input -> IntStream.range(0, input.width()).mapToObj(input::feeder))
                .toList();
    }

    @Override
    public String parameter(String name) {
        return environment.valueOf(node.property(name)).map(Token::stringValue).orElse("");
    }

    @Override
    public void changed(Variable variable) {
        try {
            actor().changed(variable);
        } catch (RuntimeException failure) {
            throw node.blame(failure);
        }
    }

    /** Whether every input that declares a rate holds that many tokens. One without channels never does. */
    public boolean hasBatches() {
        for (InputPort input : batched) {
            int rate = input.consumption();
            if ((input.width() == 0 && rate > 0) || !input.holds(rate)) {
                return false;
            }
        }
        return true;
    }

    /** Fires the actor, and tells whether it was ready. */
    public boolean fire() {
        try {
            Actor own = actor();
            if (asksReady && !own.ready()) {
                return false;
            }
            if (plain || prepareFiring()) {
                own.fire();
            }
            return true;
        } catch (RuntimeException failure) {
            throw node.blame(failure);
        }
    }

    private boolean prepareFiring() {
        for (InputPort input : automatic) {
            requireNonNull(input.parameter).update();
        }
        for (InputPort input : unread) {
            input.takeAny();
        }
        for (InputPort input : awaited) {
            if (!input.hasToken()) {
                return false;
            }
        }
        return !(observesTrials && host.isReplaying());
    }

    public void commit() {
        if (commits) {
            try {
                actor().commit();
            } catch (RuntimeException failure) {
                throw node.blame(failure);
            }
        }
    }

    /** Fires and commits, and tells whether the actor was ready. */
    public boolean iterate() {
        boolean fired = fire();
        if (fired) {
            commit();
        }
        return fired;
    }

    /** Has the actor do a number of firings, and tells how many it did. */
    public int iterate(int count) {
        try {
            return isRetired() ? 0 : actor().iterate(count);
        } catch (RuntimeException failure) {
            throw node.blame(failure);
        }
    }

    /** A discrete-event step: iterates, and again while tokens wait and the actor goes on taking them. */
    public void handleEvents() {
        boolean keep = false;
        try {
            int before = Integer.MAX_VALUE;
            while (!isRetired()) {
                boolean fired = iterate();
                int left = waiting();
                if (left == 0) {
                    return;
                }
                if (!fired || left >= before) {
                    keep = true;
                    return;
                }
                before = left;
            }
        } catch (RuntimeException | Error failure) {
            dropOffered();
            throw failure;
        } finally {
            if (keep) {
                settle();
            } else if (isRetired()) {
                dropOffered();
            }
        }
    }

    private int waiting() {
        int tokens = (first == null ? 0 : first.size()) + (second == null ? 0 : second.size());
        for (int i = 2; more && i < receivers.length; i++) {
            tokens += receivers[i].size();
        }
        return tokens;
    }

    private void settle() {
        for (Receiver receiver : receivers) {
            receiver.settle();
        }
    }

    /** Drops the tokens that came in this batch or round, and were not taken. */
    public void dropOffered() {
        for (Receiver receiver : receivers) {
            receiver.forget();
        }
    }
}
