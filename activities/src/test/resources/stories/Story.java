import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

abstract class Story extends Site {
    void say(Object what) {
        System.out.println((int) now() + " " + what);
    }

    void at(double time, Activity.Body body) {
        start(() -> {
            hold(time);
            body.run();
        });
    }

    <T> T slow(T value) {
        hold(1);
        return value;
    }
}
