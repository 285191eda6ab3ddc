import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

class Interrupts extends Story {
    final Resource desk = resource("desk", 0);

    @Override
    protected void run() {
        Activity sleeper = start(() -> {
            for (Activity.Body wait : List.<Activity.Body>of(() -> hold(10), () -> hold(7), desk::claim, () -> hold(2))) {
                try {
                    wait.run();
                    say("undisturbed");
                } catch (Interruption interruption) {
                    say(interruption.reason() + " " + interruption.remaining());
                }
            }
        });
        hold(1);
        sleeper.interrupt("one");
        sleeper.interrupt("two");
        hold(1);
        say("waiting " + desk.waiting());
        sleeper.interrupt("three");
        say("waiting " + desk.waiting());
        sleeper.join();
        say(sleeper.interrupt("late"));
        Activity tied = start(() -> {
            try {
                hold(1);
            } catch (Interruption interruption) {
                say("tied " + interruption.remaining());
                hold(3);
                say("slept on");
            }
        });
        hold(1);
        tied.interrupt(null);
    }
}
/* prints
1 one 9.0
1 two 7.0
2 waiting 1
2 waiting 0
2 three Infinity
4 undisturbed
4 false
5 tied 0.0
8 slept on
*/
