// outcome: \[true, true, true, true, true, true\]
package simulations;

import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

/** Methods that look like caches, and whose callers could tell whether they had run before. */
public class NoCaches implements Function<Engine, Object> {
    static class Shared {
        private boolean taken;
        private int turn;
        private String job = "job";
        private int seen;
        private int late;
        private boolean begun;
        private int count;

        boolean claim() {
            if (!taken) {
                taken = true;
                return true;
            }
            return false;
        }

        int toggle() {
            turn = turn == 0 ? 1 : 0;
            return turn;
        }

        String take() {
            String result = job;
            if (result != null) {
                job = null;
            }
            return result;
        }

        int watched() {
            if (seen == 0) {
                seen = 5;
            }
            return seen;
        }

        boolean wasWatched() {
            return seen != 0;
        }

        int flagFirst() {
            if (!begun) {
                begun = true;
                late = 5;
            }
            return late;
        }

        int climb() {
            if (count < 3) {
                count = count + 1;
            }
            return count;
        }
    }

    public Object apply(Engine engine) {
        List<Boolean> refused = new ArrayList<>();
        for (Consumer<Shared> call : List.<Consumer<Shared>>of(Shared::claim, Shared::toggle, Shared::take, Shared::watched, Shared::flagFirst, Shared::climb)) {
            Shared shared = new Shared();
            try {
                Circle.run(engine, i -> count -> {
                    call.accept(shared);
                    return 0;
                });
                refused.add(false);
            } catch (SimulationException e) {
                refused.add(e.getMessage().contains("[shared-state]"));
            }
        }
        return refused;
    }
}
