import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

class Exceptions extends Story {
    class Door implements AutoCloseable {
        @Override
        public void close() {
            say(slow("closed"));
            throw new IllegalStateException("stuck");
        }
    }

    @Override
    protected void run() {
        try (Door door = new Door()) {
            throw new IllegalArgumentException(slow("inside"));
        } catch (IllegalArgumentException e) {
            hold(1);
            say(e.getMessage() + ", " + e.getSuppressed()[0].getMessage());
        } finally {
            say(slow("finally"));
        }
        say(kept());
        try {
            Integer.parseInt(slow("x"));
        } catch (NumberFormatException e) {
            say(e.getStackTrace().length > 0);
        }
    }

    @SuppressWarnings("finally")
    int kept() {
        int value = 1;
        try {
            return value;
        } finally {
            value = slow(2);
        }
    }
}
/* prints
2 closed
3 inside, stuck
4 finally
5 1
6 true
*/
