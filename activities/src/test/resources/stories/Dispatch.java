import dev.rewind.activities.*;
import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

class Dispatch extends Story {
    interface Job {
        default String work(Site site) {
            site.hold(1);
            return "default";
        }
    }

    static class Quick implements Job {
        @Override
        public String work(Site site) {
            return "quick";
        }
    }

    static class Slow extends Quick {
        @Override
        public String work(Site site) {
            site.hold(1);
            return "slow " + super.work(site);
        }
    }

    static class Slower extends Slow {
        @Override
        public String work(Site site) {
            return super.work(site) + " " + super.work(site);
        }
    }

    static class Plain {
        public String work(Site site) {
            return "inherited";
        }
    }

    static class Mixed extends Plain implements Job {}

    class Source implements Supplier<Integer> {
        @Override
        public Integer get() {
            return slow(42);
        }
    }

    static void twice(Runnable action) {
        action.run();
        action.run();
    }

    static long pause(Site site, int time) {
        site.hold(time);
        return time;
    }

    @Override
    protected void run() {
        super.run();
        for (Job job : List.of(new Job() {}, new Quick(), new Slower(), new Mixed())) {
            say(job.work(this));
        }
        twice(() -> say(slow("lambda")));
        twice(() -> say("at once"));
        Supplier<Integer> source = new Source();
        BiFunction<Job, Site, String> unbound = Job::work;
        ToDoubleBiFunction<Site, Integer> converted = Dispatch::pause;
        Function<String, StringBuilder> maker = StringBuilder::new;
        say(maker.apply(source.get() + " " + unbound.apply(new Slow(), this)) + " " + converted.applyAsDouble(this, 2));
        synchronized (this) {
            twice(() -> say("locked, and not blocking"));
        }
    }
}
/* prints
1 default
1 quick
3 slow quick slow quick
3 inherited
4 lambda
5 lambda
5 at once
5 at once
9 42 slow quick 2.0
9 locked, and not blocking
9 locked, and not blocking
*/
