import dev.rewind.activities.*;
import dev.rewind.engine.*;

/** Machines make parts and break down. One mechanic mends them, and does other jobs in between. Times are in minutes. */
public class MachineShop extends Site {
    static final int MACHINES = 10;
    static final int REPAIR = 1;
    static final int OTHER_JOB = 2;

    final Resource mechanic = resource("mechanic", 1);
    final Level broken = level("broken machines");

    class Machine {
        final Activity working = start(this::work);
        boolean down;

        void work() {
            start(this::wear);
            while (true) {
                double left = Math.max(0, stream("parts").normal(10, 2));
                while (left > 0) {
                    try {
                        hold(left);
                        left = 0;
                    } catch (Interruption breakdown) {
                        left = breakdown.remaining();
                        repair();
                    }
                }
                counter("parts").increment();
            }
        }

        void wear() {
            while (true) {
                hold(stream("failures").exponential(300));
                if (!down) {
                    down = working.interrupt("a breakdown");
                }
            }
        }

        void repair() {
            broken.add(1);
            try (Claim claim = mechanic.preempt(REPAIR)) {
                hold(30);
            }
            broken.add(-1);
            down = false;
        }
    }

    @Override
    protected void run() {
        for (int i = 0; i < MACHINES; i++) {
            new Machine();
        }
        for (double left = 30; ; ) {
            try (Claim claim = mechanic.claim(OTHER_JOB)) {
                hold(left);
                left = 30;
                counter("other jobs").increment();
            } catch (Interruption calledAway) {
                left = calledAway.remaining();
            }
        }
    }

    public static void main(String[] args) {
        Simulation simulation = new Simulation(42);
        simulation.add("shop", new MachineShop());
        simulation.run(Engine.optimistic(), 4 * 7 * 24 * 60);
        System.out.println(Statistics.of(simulation));
    }
}
