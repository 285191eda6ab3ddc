import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

class Failing {
    static class ReleasesNothing extends Site {
        @Override
        protected void run() {
            resource("desk", 1).release(); // ReleasesNothing: [release]
        }
    }

    static class ReleasesTwice extends Site {
        @Override
        protected void run() {
            Claim claim = resource("desk", 1).claim();
            hold(1);
            claim.release();
            claim.release(); // ReleasesTwice: [release]
        }
    }

    static class NegativeCapacity extends Site {
        final Resource desk = resource("desk", -1); // NegativeCapacity: [amount]
    }

    static class NegativeAmount extends Site {
        @Override
        protected void run() {
            container("tank", 5, 5).take(-1); // NegativeAmount: [amount]
        }
    }

    static class TooMuch extends Site {
        @Override
        protected void run() {
            container("tank", 5, 5).take(6); // TooMuch: [amount]
        }
    }

    static class NegativeHold extends Site {
        @Override
        protected void run() {
            hold(1);
            hold(-1); // NegativeHold: [delay]
        }
    }

    static class SameName extends Site {
        final Resource one = resource("desk", 1);
        final Resource other = resource("desk", 1); // SameName: [statistics]
    }

    static class EarlyDraw extends Site {
        final double size = stream("size").exponential(1); // EarlyDraw: [not-started]
    }

    static class Uncaught extends Site {
        @Override
        protected void run() {
            Activity self = activity();
            after(1, () -> self.interrupt("a fire"));
            hold(2); // Uncaught: [interrupted]
        }
    }

    static class InACallback extends Site {
        final Runnable action = () -> hold(1); // InACallback: [blocking]

        @Override
        protected void run() {
            after(1, action);
        }
    }

    static class UnderTheJdk extends Site {
        final Consumer<String> action = name -> hold(1); // UnderTheJdk: [blocking]

        @Override
        protected void run() {
            hold(1);
            try {
                List.of("a").forEach(action);
            } catch (Throwable swallowed) {
                hold(1);
            }
        }
    }

    static class Deep extends Site {
        @Override
        protected void run() {
            start(() -> {
                outer(); // first of the trace
            });
        }

        void outer() {
            hold(1);
            inner(); // second of the trace
        }

        private void inner() {
            hold(1);
            throw new IllegalStateException("[deep] after two holds"); // Deep: [deep]
        }
    }

    static class Embrace extends Site {
        final Resource fork = resource("fork", 1);
        final Resource knife = resource("knife", 1);

        @Override
        protected void run() {
            start("idle", () -> receive(String.class)).daemon();
            start("left", () -> {
                fork.claim();
                hold(1);
                knife.claim(); // left waits
                System.out.println("fed at " + (int) now());
            });
            knife.claim();
            hold(1);
            fork.claim(); // run waits
        }

        void buyKnife() {
            knife.setCapacity(2);
        }
    }

    static class Rescue implements Consumer<Site> {
        @Override
        public void accept(Site site) {
            ((Embrace) site).buyKnife();
        }
    }
}
