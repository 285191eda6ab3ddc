import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

class Misplaced extends Site {
    interface Job {
        void work();
    }

    class Shift implements Job {
        @Override
        public void work() {
            hold(8);
        }
    }

    final Store<String> shelf = store("shelf");

    Misplaced() {
        pause(); // refused: a constructor
    }

    void pause() {
        hold(1);
    }

    synchronized void locked() {
        pause(); // refused: synchronized
    }

    void callbacks(List<String> names, List<Job> jobs) {
        names.forEach(name -> pause()); // refused: forEach
        names.forEach(shelf::put); // refused: forEach
        jobs.forEach(Job::work); // refused: forEach
        Supplier<String> later = shelf::take;
        Optional.<String>empty().orElseGet(later); // refused: orElseGet
        after(1, this::pause); // refused: after
        await(() -> shelf.take().isEmpty()); // refused: await
        names.sort(new Comparator<String>() { // refused: sort
            @Override
            public int compare(String a, String b) {
                return shelf.take().length();
            }
        });
        new ArrayList<Runnable>().add(this::pause);
    }

    void held(List<String> names) {
        synchronized (names) {
            pause(); // refused: synchronized
        }
        pause();
        java.util.stream.Stream<String> stream = names.stream();
        pause(); // refused: java.util.stream.Stream
        stream.count();
        pause();
    }

    public static void main(String[] args) {
        new Misplaced().hold(1); // refused: main
    }
}
