// outcome: \[jul \[0\] from here, system \[0\], slf4j \[0\], fluent 0, log4j \[0\], builder \[0\], reference, jul \[1\].*
package simulations;

import dev.rewind.engine.*;
import java.util.*;
import java.util.function.*;

/** Each library writes an entry once, in event order, with its arguments as they were in the event. */
public class Logged implements Function<Engine, Object> {
    static final java.util.logging.Logger JUL = java.util.logging.Logger.getLogger("circle");
    static final System.Logger SYSTEM = System.getLogger("circle");
    static final org.slf4j.Logger SLF4J = org.slf4j.LoggerFactory.getLogger("circle");
    static final org.apache.logging.log4j.Logger LOG4J = org.apache.logging.log4j.LogManager.getLogger("circle");

    @dev.rewind.runtime.Untracked
    static class Lines extends java.util.logging.Handler {
        final List<String> all = new ArrayList<>();

        public void publish(java.util.logging.LogRecord entry) {
            String text = new java.util.logging.SimpleFormatter().formatMessage(entry);
            all.add(text.startsWith("jul") ? text + " from " + entry.getSourceClassName().replace("simulations.Logged", "here") : text);
        }

        public void flush() {}

        public void close() {}
    }

    static int log(int count) {
        List<Integer> changing = new ArrayList<>(List.of(count));
        JUL.log(java.util.logging.Level.INFO, "jul {0}", changing);
        SYSTEM.log(System.Logger.Level.INFO, () -> "system " + changing);
        SLF4J.info("slf4j {}", changing);
        SLF4J.atInfo().addArgument(() -> changing.get(0)).log("fluent {}");
        SLF4J.atDebug().addArgument(() -> changing.remove(0)).log("off {}");
        LOG4J.info("log4j {}", () -> changing);
        LOG4J.debug("off {}", () -> changing.remove(0));
        LOG4J.atInfo().log("builder {}", changing);
        List.of("reference").forEach(SLF4J::info);
        changing.add(-1);
        return changing.size();
    }

    public Object apply(Engine engine) {
        Lines lines = new Lines();
        JUL.setUseParentHandlers(false);
        JUL.addHandler(lines);
        try {
            Circle.run(engine, i -> Logged::log);
        } finally {
            JUL.removeHandler(lines);
        }
        return lines.all;
    }
}
