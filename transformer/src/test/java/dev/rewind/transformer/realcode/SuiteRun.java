package dev.rewind.transformer.realcode;

import java.io.File;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.runner.Description;
import org.junit.runner.JUnitCore;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;

/**
 * Runs a library's JUnit 4 tests, and prints a line for each: ok or FAIL, a tab, and its name.
 *
 * <p>Arguments: idle or live, the folder of the tests, and a pattern for their classes.
 */
public final class SuiteRun extends RunListener {
    private final PrintStream out = System.out;
    private final boolean live;
    private String failure;

    private SuiteRun(boolean live) {
        this.live = live;
    }

    public static void main(String[] args) throws Exception {
        boolean live = args[0].equals("live");
        if (live && SuiteRun.class.getClassLoader() == ClassLoader.getSystemClassLoader()) {
            List<URL> urls = new ArrayList<>();
            for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
                urls.add(Path.of(entry).toUri().toURL());
            }
            ClassLoader loader = new LiveLoader(urls.toArray(URL[]::new));
            Thread.currentThread().setContextClassLoader(loader);
            loader.loadClass(SuiteRun.class.getName())
                    .getMethod("main", String[].class)
                    .invoke(null, (Object) args);
            return;
        }
        SuiteRun listener = new SuiteRun(live);
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        JUnitCore junit = new JUnitCore();
        junit.addListener(listener);
        for (String name : testClasses(Path.of(args[1]), args[2])) {
            try {
                Class<?> type = Class.forName(name, false, SuiteRun.class.getClassLoader());
                if (!Modifier.isAbstract(type.getModifiers())) {
                    junit.run(type);
                }
            } catch (LinkageError e) {
                listener.out.println("FAIL\t" + name + "\t" + e);
            }
        }
        listener.out.println("writes\t" + (live ? Joiner.writes : 0));
        System.exit(0);
    }

    private static List<String> testClasses(Path folder, String pattern) throws Exception {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.map(file -> folder.relativize(file).toString().replace(File.separatorChar, '.'))
                    .filter(name -> name.endsWith("Test.class") && !name.matches(".*(\\$|Abstract|Performance).*"))
                    .map(name -> name.substring(0, name.length() - ".class".length()))
                    .filter(name -> name.matches(pattern))
                    .sorted()
                    .toList();
        }
    }

    @Override
    public void testStarted(Description test) {
        failure = null;
        if (live) {
            Joiner.begin();
        }
    }

    @Override
    public void testFailure(Failure failed) {
        StackTraceElement[] frames = failed.getException().getStackTrace();
        failure = (failed.getException() + (frames.length == 0 ? "" : " at " + frames[0])).replaceAll("\\s+", " ");
    }

    @Override
    public void testFinished(Description test) {
        String name = test.getDisplayName().replaceAll("\\s+", " ");
        out.println(failure == null ? "ok\t" + name : "FAIL\t" + name + "\t" + failure);
    }
}
