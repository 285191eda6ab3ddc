package dev.rewind.model.internal.run;

import dev.rewind.engine.spi.Dispatch;
import dev.rewind.engine.spi.Handler;
import dev.rewind.model.ModelException;
import dev.rewind.model.internal.directors.Composite;
import dev.rewind.model.internal.directors.DirectorKind;
import dev.rewind.model.internal.directors.Level;
import dev.rewind.model.internal.directors.LocalDirector;
import dev.rewind.model.internal.directors.Trials;
import dev.rewind.model.internal.directors.continuous.ContinuousDirector;
import dev.rewind.model.internal.directors.pn.ProcessDirector;
import dev.rewind.model.internal.elaboration.ActorRegistry;
import dev.rewind.model.internal.graph.Environment;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.graph.TimeScale;
import dev.rewind.model.internal.parameters.Variable;
import dev.rewind.model.internal.state.FiringState;
import dev.rewind.runtime.Checkpoint;
import dev.rewind.runtime.Untracked;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A model that leaves no room for parallel work, as one kernel process. Each event is one iteration. */
public final class WholeModel implements Handler {

    /** All that can change, for the engine to own. */
    private final List<Object> state;

    private final Checkpoint rounds = new Checkpoint();
    private final FiringState ledger = new FiringState();
    private final Trials host = new Trials(rounds);
    private final boolean undoesFirings;

    @Untracked
    private final LocalDirector director;

    @Untracked
    private final Environment environment;

    @Untracked
    private final Set<Object> observers = Collections.newSetFromMap(new IdentityHashMap<>());

    private final long start;

    /** Takes all actors of a model, at any depth, into one process. */
    public WholeModel(LocalDirector director, Environment environment, boolean undoesFirings) {
        this.director = director;
        this.environment = environment;
        this.undoesFirings = undoesFirings;
        this.start = director.level.settings.start(director.scale);
        List<Object> all = new ArrayList<>(director.state());
        for (Member member : environment.members) {
            List<Object> own = Composite.stateOf(member);
            all.addAll(own);
            Composite.hostIn(member, host);
            if (isBelowTimeKeeper(member) || director instanceof ProcessDirector) {
                member.forgoTrials();
            }
            if (director instanceof ContinuousDirector && stepsInEveryRound(member)) {
                observers.addAll(own);
            } else if (member.observesTrials()) {
                observers.add(member.actor());
            }
        }
        environment.variables.all().stream()
                .map(Variable::cell)
                .filter(Objects::nonNull)
                .forEach(all::add);
        environment.savedStates.values().forEach(saved -> all.add(saved.checkpoint()));
        this.state = List.copyOf(all);
    }

    /** Dataflow inside continuous time takes a step of its own in every round, as it does in Ptolemy II. */
    private static boolean isUntimedDataflow(Member member) {
        return member.actor() instanceof Composite composite
                && composite.inside().settings.kind == DirectorKind.SDF
                && composite.inside().settings.get("period").doubleValue() == 0;
    }

    /** Whether an actor is, or is inside, untimed dataflow that fires in each round of the top director. */
    private static boolean stepsInEveryRound(Member member) {
        Member container = member.container;
        return (isUntimedDataflow(member)
                        && (container == null
                                || (((Composite) container.actor()).inside().sharesSteps()
                                        && !isBelowTimeKeeper(member))))
                || (container != null && stepsInEveryRound(container));
    }
    /** Whether a director with events of its own lies between an actor and the nearest Continuous one. It repeats them after an undo. */
    private static boolean isBelowTimeKeeper(Member member) {
        Member container = member.container;
        if (container == null) {
            return false;
        }
        Level level = ((Composite) container.actor()).inside();
        boolean passesRounds = isUntimedDataflow(container) || level.sharesSteps();
        return passesRounds ? isBelowTimeKeeper(container) : level.settings.kind != DirectorKind.CONTINUOUS;
    }

    /** The sum of the hashes of all tokens. */
    public long digest() {
        return ledger.digest();
    }

    @Override
    public void start(Dispatch dispatch) {
        host.begin(dispatch);
        director.initialize(start);
        if (undoesFirings) {
            state.stream().filter(part -> !observers.contains(part)).forEach(rounds::addObject);
        }
        environment.savedStates.forEach((container, saved) -> environment.members.stream()
                .filter(member -> member.node.isWithin(container)
                        && member.node.className().startsWith(ActorRegistry.BACKTRACKING))
                .forEach(member -> saved.checkpoint().addObject(member.actor())));
        end(dispatch);
    }

    @Override
    public void receive(Dispatch dispatch, int port, @Nullable Object payload) {
        host.begin(dispatch);
        if (undoesFirings) {
            rounds.commit(rounds.createCheckpoint());
        }
        try {
            director.iterate();
        } catch (ModelException failure) {
            throw director.level.settings.node.blame(failure);
        }
        end(dispatch);
    }

    private void end(Dispatch dispatch) {
        host.end();
        ledger.add(host.hashes());
        if (director.progress.isFinished()
                && director instanceof ContinuousDirector
                && director.now() >= director.stopTime) {
            // An event beyond the end, so that the engine gives the end time as its reason.
            dispatch.send(dispatch.id(), director.now() + 1 - Math.min(start, 0), 0, 0, null);
        } else if (director.progress.isFinished()) {
            dispatch.stop();
        } else if (director.nextTime() != TimeScale.NEVER) {
            dispatch.send(dispatch.id(), director.nextTime() - Math.min(start, 0), dispatch.order() + 1, 0, null);
        }
    }
}
