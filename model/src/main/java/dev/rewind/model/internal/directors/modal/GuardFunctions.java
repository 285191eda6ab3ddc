package dev.rewind.model.internal.directors.modal;

import static java.util.Objects.requireNonNull;

import dev.rewind.model.Token;
import dev.rewind.model.Type;
import dev.rewind.model.internal.graph.Member;
import dev.rewind.model.internal.state.MachineState;
import dev.rewind.model.internal.state.TimeoutRequest;
import dev.rewind.model.spi.Fault;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The names that version 11 adds for guards: {@code timeout}, {@code probability}, and the two that describe an error. */
final class GuardFunctions {
    private static final Type TEST = Type.functionOf(List.of(Type.DOUBLE), Type.BOOLEAN);
    private final Member member;
    private final MachineState state;
    final TimeoutRequest request = new TimeoutRequest();
    // Scratch, for one iteration.
    private final Map<Transition, Token> answers = new HashMap<>();
    private @Nullable Transition asking;
    private @Nullable Fault error;
    private double intervalStart;

    GuardFunctions(Member member, MachineState state) {
        this.member = member;
        this.state = state;
    }

    Map<String, Supplier<Token>> names() {
        Token timeout = Token.function(
                TEST, arguments -> Token.of(hasTimedOut(arguments.get(0).doubleValue())));
        Token probability = Token.function(
                TEST,
                arguments -> answers.computeIfAbsent(
                        requireNonNull(asking), key -> isDrawn(arguments.get(0).doubleValue())));
        return Map.of(
                "timeout",
                () -> timeout,
                "probability",
                () -> probability,
                "errorMessage",
                () -> Token.of(error == null ? "" : error.forGuards()),
                "errorClass",
                () -> Token.of(error == null ? "" : "ptolemy.kernel.util.IllegalActionException"));
    }

    void clear() {
        answers.clear();
        error = null;
        intervalStart = 0;
    }
    /** Says whose guard is evaluated next. */
    void askFor(Transition transition) {
        asking = transition;
    }

    void describe(Fault caught) {
        error = caught;
    }
    /** Has the next transitions take their intervals from 0 again. */
    void restartIntervals() {
        intervalStart = 0;
    }

    private Token isDrawn(double probability) {
        double start = intervalStart;
        intervalStart += probability;
        return Token.of(state.draw() >= start && state.draw() <= intervalStart);
    }

    private boolean hasTimedOut(double delay) {
        long due = member.timeScale().after(state.enteredAt(), delay);
        long now = member.now();
        if (due <= now) {
            if (member.microstep() == 0) {
                member.fireAt(now);
            }
            return member.microstep() > 0;
        }
        int asker = requireNonNull(asking).source.outgoing.indexOf(asking);
        // A timeout that grows is not asked for again, as in Ptolemy II: one that recedes with time would never let it
        // advance.
        if (due < request.time() || (request.time() <= now && asker != request.asker())) {
            member.director().outlastTrials(() -> {
                request.set(due, asker);
                member.fireAt(due);
            });
        }
        return false;
    }
}
