package dev.rewind.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.runtime.Untracked;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

/** A payment at time 2 fails unless a deposit at time 1 comes first, which is held back until the payment has failed. */
class HeldExceptionTest {
    @Untracked
    private static final class Witness {
        final CountDownLatch failed = new CountDownLatch(1);
    }

    private record Account(Memory balance, Witness witness) implements LogicalProcess<Integer> {
        @Override
        public void handle(Context<Integer> context, Integer amount) {
            if (balance.add(0, amount) < 0) {
                witness.failed.countDown();
                throw new IllegalStateException("overdrawn");
            }
        }
    }

    private record SlowPayer(Address<Integer> account, int amount, Witness witness) implements LogicalProcess<String> {
        @Override
        public void handle(Context<String> context, String message) {
            try {
                witness.failed.await(200, TimeUnit.MILLISECONDS);
            } catch (InterruptedException e) {
                throw new AssertionError(e);
            }
            context.send(account, 1, amount);
        }
    }

    private static Account run(int deposit, long seed) {
        Simulation simulation = new Simulation(1);
        Account account = new Account(new Memory(1), new Witness());
        Address<Integer> address = simulation.add("account", account);
        simulation.send(simulation.add("payer", new SlowPayer(address, deposit, account.witness())), 0, "pay");
        simulation.send(address, 2, -10);
        simulation.run(Engine.stressed(2, seed));
        return account;
    }

    @Test
    void anExceptionThatOnlyASpeculativeStateCausesNeverSurfaces() {
        long thrown = 0;
        for (int seed = 0; seed < 100 && thrown < 3; seed++) {
            Account account = run(15, seed);
            assertThat(account.balance().get(0)).isEqualTo(5);
            thrown += 1 - account.witness().failed.getCount();
        }
        assertThat(thrown).isPositive();
    }

    @Test
    void aRealOneSurfacesWithProcessTimeAndTheUsersLine() {
        assertThatThrownBy(() -> run(5, 1))
                .isInstanceOf(SimulationException.class)
                .hasMessageMatching(
                        "HeldExceptionTest.java:\\d+: account failed at time 2.0: .*overdrawn\\RThe events that led to it:\\R"
                                + "at time 2.0, account handled -10 from outside\\R +Account.balance.cells\\[0]: 5 -> -5");
    }
}
