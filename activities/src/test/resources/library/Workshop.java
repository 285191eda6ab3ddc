package parts;

import dev.rewind.activities.*;

public class Workshop extends Site {
    public interface Tool {
        void use(Site site);
    }

    public static Tool saw() {
        return site -> site.hold(2);
    }

    @Override
    protected void run() {
        prepare();
        say("prepared");
        work();
        say("worked");
    }

    protected void prepare() {
        hold(100);
    }

    protected void work() {
        hold(1);
    }

    protected void twice(Activity.Body body) {
        body.run();
        body.run();
    }

    protected void say(String what) {
        System.out.println((int) now() + " " + what);
    }
}
