package dev.rewind.cluster.internal;

import dev.rewind.cluster.Program;
import dev.rewind.engine.spi.Link;
import dev.rewind.engine.spi.Network;
import dev.rewind.experiments.spi.ClassChecksums;
import dev.rewind.model.ModelException;
import dev.rewind.model.spi.ModelRunner;
import dev.rewind.model.spi.RunRecipe;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Does what callers ask of this node, each session on a thread of its own. */
public final class Service {
    private final ClassLoader loader;
    /** Taken at the start, since the jars may be replaced under a node that has loaded the old ones. */
    private final Map<String, Long> census;

    private final boolean local;

    /** A local node has only one caller, which started it, and so it may use that caller's class path. */
    public Service(ClassLoader loader, boolean local) throws IOException {
        this.loader = loader;
        this.local = local;
        census = local ? Map.of() : Job.censusOf(loader);
    }

    public void begin(Session session) {
        Thread thread = new Thread(() -> serve(session), "rewind-session");
        thread.setDaemon(true);
        thread.start();
    }

    private void serve(Session session) {
        try {
            if (session.next() instanceof Session.Letter letter) {
                Job job = Job.read(letter.bytes());
                try (URLClassLoader classes = new URLClassLoader(urls(job), loader)) {
                    Thread.currentThread().setContextClassLoader(classes);
                    job.requireSameCode(local ? Job.censusOf(classes) : census);
                    perform(job, session, classes);
                }
            }
            session.abort(session.name(session.self()) + " did not take part in the run to its end");
        } catch (Network.Dismissed done) {
            return;
        } catch (Throwable failure) {
            session.abort(describe(session, failure));
        }
    }

    public static String describe(Session session, Throwable failure) {
        String message = String.valueOf(failure.getMessage());
        if (message.contains("[cluster] ")) {
            return message.substring(message.indexOf("[cluster] "));
        }
        String node = session.name(session.self());
        if (failure instanceof NoSuchFileException) {
            return node + " has no file " + message + ". Copy the model to it, or start it in a folder that has it.";
        }
        boolean plain = failure instanceof IllegalArgumentException || failure instanceof ModelException;
        return node + " cannot take part: " + (plain ? message : failure);
    }

    private URL[] urls(Job job) throws IOException {
        List<URL> urls = new ArrayList<>();
        for (String entry : local ? job.classPath() : List.<String>of()) {
            urls.add(Path.of(entry).toUri().toURL());
        }
        return urls.toArray(new URL[0]);
    }

    private static void perform(Job job, Session session, ClassLoader classes)
            throws IOException, InterruptedException {
        List<String> words = job.words();
        switch (job.kind()) {
            case MODEL ->
                ModelRunner.run(RunRecipe.read(words, classes), job.engine().across(new Called(session)));
            case PROGRAM -> {
                Program<?> program = ClassChecksums.create(words.get(0), Program.class, classes);
                program.run(job.engine().across(new Called(session)), words.subList(1, words.size()));
            }
            case SWEEP -> Sweeps.serve(job, session, classes);
        }
    }

    private record Called(Session session) implements Network {
        @Override
        public boolean isCaller() {
            return false;
        }

        @Override
        public Link open(List<String> recipe) {
            return session;
        }
    }
}
