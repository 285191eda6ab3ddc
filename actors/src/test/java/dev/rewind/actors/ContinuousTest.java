package dev.rewind.actors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.rewind.model.Sample;
import java.util.Comparator;
import java.util.function.Supplier;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ContinuousTest {
    /** x' = x cos t from x = 1, whose solution is exp(sin t). */
    private static Moml growth(Moml model) {
        return model.actor("X", "Integrator", "initialState=1")
                .expression("Slope", "x * cos(time)", "x")
                .wire("Slope.output X.derivative");
    }

    private static double last(Moml.Trace trace) {
        return trace.doubles()[trace.samples().size() - 1];
    }

    private static double error(String solver, double step) {
        Moml model = growth(Moml.under(
                Moml.CONTINUOUS,
                "stopTime=2",
                "ODESolver=" + solver,
                "initStepSize=" + step,
                "maxStepSize=" + step,
                "errorTolerance=1e9"));
        return Math.abs(last(model.watch("X.state Slope.x").run()) - Math.exp(Math.sin(2)));
    }

    @ParameterizedTest
    @CsvSource({"ExplicitRK23Solver, 3", "ExplicitRK45Solver, 5", "Heun, 2"})
    void halvingTheStepDividesTheErrorAsTheOrderSays(String solver, double order) {
        assertThat(Math.log(error(solver, 0.04) / error(solver, 0.02)) / Math.log(2))
                .isCloseTo(order, within(0.2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ExplicitRK23Solver", "ExplicitRK45Solver"})
    void everyAcceptedStepLiesOnTheClosedForm(String solver) {
        Moml.Trace trace = growth(
                        Moml.under(Moml.CONTINUOUS, "stopTime=6", "errorTolerance=1e-7", "ODESolver=" + solver))
                .watch("X.state Slope.x")
                .runEverywhere();
        assertThat(trace.samples())
                .hasSizeGreaterThan(10)
                .isSortedAccordingTo(Comparator.comparingDouble(Sample::x))
                .allSatisfy(sample -> assertThat(sample.value().doubleValue())
                        .isCloseTo(Math.exp(Math.sin(sample.x())), within(2e-5)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"ExplicitRK23Solver", "ExplicitRK45Solver"})
    void aVanDerPolOscillatorAgreesWithCommonsMath(String solver) {
        double[] state = {2, 0};
        new DormandPrince853Integrator(1e-9, 1, 1e-12, 1e-12)
                .integrate(
                        new FirstOrderDifferentialEquations() {
                            @Override
                            public int getDimension() {
                                return 2;
                            }

                            @Override
                            public void computeDerivatives(double t, double[] y, double[] slopes) {
                                slopes[0] = y[1];
                                slopes[1] = (1 - y[0] * y[0]) * y[1] - y[0] + Math.sin(t);
                            }
                        },
                        0,
                        state,
                        5,
                        state);
        Moml model = Moml.under(Moml.CONTINUOUS, "stopTime=5", "errorTolerance=1e-8", "ODESolver=" + solver)
                .actor(
                        "S",
                        "DifferentialSystem",
                        "stateVariableNames={\"x\", \"v\"}",
                        "x=2",
                        "v=0",
                        "x_dot=v",
                        "v_dot=(1 - x^2) * v - x + sin(t)",
                        "y=x",
                        Moml.port("y", "output"))
                .watch("S.y");
        assertThat(last(model.run())).isCloseTo(state[0], within(1e-5));
    }

    @Test
    void anOrdinaryActorCountsOnlyAcceptedSteps() {
        Moml model = growth(Moml.under(Moml.CONTINUOUS, "stopTime=3", "errorTolerance=1e-7"))
                .actor("Count", "Counter")
                .wire("X.state Slope.x Count.increment")
                .watch("Count.output");
        Moml.Trace trace = model.runEverywhere();
        assertThat(last(trace)).isEqualTo(trace.run().result().committedEvents());
    }

    @Test
    void aBallBouncesWhenNewtonSays() {
        Moml model = Moml.under(Moml.CONTINUOUS, "stopTime=3.2")
                .actor("G", "Const", "value=-10.0")
                .actor("V", "Integrator")
                .actor("H", "Integrator", "initialState=5")
                .actor("Floor", "LevelCrossingDetector", "direction=falling", "errorTolerance=1e-7", "value=20.0")
                .wire("G.output V.derivative", "V.state H.derivative", "H.state Floor.trigger")
                .watch("Floor.output V.impulse");
        assertThat(model.runEverywhere().samples().stream()
                        .mapToDouble(Sample::x)
                        .toArray())
                .containsExactly(new double[] {1, 3}, within(1e-6));
    }

    @Test
    void aTransferFunctionAndAStateSpaceGiveTheirStepResponses() {
        Moml lag = Moml.under(Moml.CONTINUOUS, "stopTime=1", "errorTolerance=1e-8")
                .actor("U", "Const")
                .actor(
                        "S",
                        "ptolemy.domains.ct.lib.ContinuousTransferFunction",
                        "numerator={2.0, 6.0}",
                        "denominator={2.0, 2.0}")
                .wire("U.output S.input")
                .watch("S.output");
        assertThat(last(lag.runEverywhere())).isCloseTo(3 - 2 * Math.exp(-1), within(1e-6));
        Moml fedBack = Moml.under(Moml.CONTINUOUS, "stopTime=1", "errorTolerance=1e-8")
                .actor("S", "LinearStateSpace", "initialStates=[1.0]", "D=[1.0]")
                .actor("K", "Scale", "factor=-3")
                .wire("S.stateOutput K.input", "K.output S.input")
                .watch("S.output");
        assertThat(last(fedBack.runEverywhere())).isCloseTo(-2 * Math.exp(-2), within(1e-6));
    }

    @Test
    void insideDiscreteEventsItIntegratesHeldInputs() {
        Moml inside = Moml.under(Moml.CONTINUOUS)
                .actor("Hold", "ZeroOrderHold", "defaultValue=0.0")
                .actor("X", "Integrator")
                .actor("Sample", "PeriodicSampler", "samplePeriod=1")
                .wire("in Hold.input", "Hold.output X.derivative", "X.state Sample.input", "Sample.output out");
        Moml model = Moml.under(Moml.DE, "stopTime=3")
                .actor("Rate", "Clock", "period=9", "offsets={0.25, 1.55}", "values={2.0, -1.0}")
                .composite("Plant", inside)
                .wire("Rate.output Plant.in")
                .watch("Plant.out");
        assertThat(model.runEverywhere().doubles()).containsExactly(new double[] {0, 1.5, 2.15, 1.15}, within(1e-9));
    }

    @Test
    void anEventThatComesBackAtOnceCutsTheStepThatWasTriedAhead() {
        Moml inside = Moml.under(Moml.CONTINUOUS)
                .actor("One", "Const")
                .actor("X", "Integrator")
                .actor("Full", "LevelCrossingDetector", "level=0.25", "direction=rising", "errorTolerance=1e-9")
                .wire("One.output X.derivative", "in X.impulse", "X.state Full.trigger", "Full.output out");
        Moml model = Moml.under(Moml.DE, "stopTime=0.9")
                .composite("Tank", inside)
                .actor("Wait", "TimedDelay", "delay=0.03")
                .actor("Drain", "Scale", "factor=-1")
                .wire("Wait.output Drain.input", "Drain.output Tank.in")
                .watch("Tank.out Wait.input");
        assertThat(model.runEverywhere().samples().stream()
                        .mapToDouble(Sample::x)
                        .toArray())
                .containsExactly(new double[] {0.25, 0.5, 0.75}, within(1e-7));
    }

    @Test
    void otherDirectorsRunInsideIt() {
        Moml events = Moml.under(Moml.DE)
                .actor("Kick", "Clock", "period=1", "offsets={0.5}", "values={1.0}")
                .actor("Later", "TimedDelay", "delay=0")
                .wire("Kick.output Later.input", "Later.output out");
        Moml flow = Moml.under(Moml.SDF).actor("Gain", "Scale", "factor=-1").wire("in Gain.input", "Gain.output out");
        Moml follower = Moml.under(Moml.CONTINUOUS, "errorTolerance=1e-8")
                .actor("X", "Integrator")
                .composite("Kicks", events)
                .wire("in X.derivative", "Kicks.out X.impulse", "X.state out");
        Moml model = Moml.under(Moml.CONTINUOUS, "stopTime=2")
                .composite("Plant", follower)
                .composite("Flow", flow)
                .wire("Flow.out Plant.in")
                .watch("Plant.out Flow.in");
        assertThat(last(model.runEverywhere())).isCloseTo(Math.exp(-1.5) + Math.exp(-0.5), within(1e-6));
    }

    @Test
    void faultsNameTheActorAndTheCause() {
        Supplier<Moml> fed = () -> Moml.under(Moml.CONTINUOUS, "stopTime=2").actor("U", "Const");
        assertThat(fed.get()
                        .actor("S", "LinearStateSpace", "B=[1.0; 2.0]")
                        .wire("U.output S.input")
                        .failure())
                .contains(".M.S", "B is 2x1, and must be 1x1");
        assertThat(fed.get()
                        .actor("S", "ContinuousTransferFunction", "numerator={1.0, 0.0}")
                        .wire("U.output S.input")
                        .failure())
                .contains(".M.S", "improper");
        assertThat(fed.get()
                        .actor("Sum", "AddSubtract")
                        .actor("K", "Scale")
                        .wire("U.output Sum.plus", "Sum.output K.input", "K.output Sum.minus")
                        .failure())
                .contains("algebraic loop: .M.Sum, .M.K");
        assertThat(Moml.under(Moml.CONTINUOUS, "stopTime=2", "timeResolution=1e-3")
                        .actor("X", "Integrator", "initialState=1")
                        .expression("Slope", "x * x", "x")
                        .wire("X.state Slope.x", "Slope.output X.derivative")
                        .failure())
                .contains(".M.X", "below the time resolution");
        assertThat(Moml.under(Moml.DE).actor("X", "Integrator").failure())
                .contains(".M.X", "only under the Continuous director");
    }

    @Test
    void theImplicitSolverFollowsAStiffSystemInFewSteps() {
        // x' = -k (x - cos t) - sin t from 2 gives cos t + exp(-k t). An explicit method needs steps below 3 / k.
        Moml.Trace trace = Moml.under(Moml.CONTINUOUS, "stopTime=5", "ODESolver=BackwardEulerSolver")
                .actor("X", "Integrator", "initialState=2")
                .expression("Slope", "-1e5 * (x - cos(time)) - sin(time)", "x")
                .wire("Slope.output X.derivative")
                .watch("X.state Slope.x")
                .runEverywhere();
        assertThat(trace.samples())
                .hasSizeBetween(100, 1500)
                .allSatisfy(sample -> assertThat(sample.value().doubleValue())
                        .isCloseTo(Math.cos(sample.x()) + Math.exp(-1e5 * sample.x()), within(5e-3)));
        assertThat(trace.doubles()[trace.samples().size() - 1]).isCloseTo(Math.cos(5), within(1e-6));
    }
}
