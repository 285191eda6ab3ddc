package dev.rewind.cli.internal;

import dev.rewind.cli.Main;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;

/** Commands of the manual, each in a process of its own. Closing ends those that are left. */
final class Jvms implements AutoCloseable {
    static final String PASSWORD = "choose-your-own";

    private final List<Process> started = new ArrayList<>();

    /** The first block in a language that a page has, among those with some text in them. */
    static String block(String page, String language, String text) throws IOException {
        return Pattern.compile("(?s)```" + language + "\\R(.*?)```")
                .matcher(Files.readString(Path.of("../docs", page)))
                .results()
                .map(match -> match.group(1))
                .filter(block -> block.contains(text))
                .findFirst()
                .orElseThrow();
    }

    /** The first command that begins so, without the shell's quotes. */
    static String command(String page, String start) throws IOException {
        return block(page, "sh", start)
                .lines()
                .filter(line -> line.startsWith(start))
                .findFirst()
                .orElseThrow()
                .replace("'", "");
    }

    /** Saves the manual's Queue.xml in a folder. */
    static Path queue(Path folder) throws IOException {
        return Files.writeString(
                Files.createDirectories(folder).resolve("Queue.xml"), block("experiments.md", "xml", ""));
    }

    /** Starts {@code rewind} or a tool of the JDK. Its two outputs are merged. */
    Process start(Path folder, String line) throws IOException {
        List<String> words = new ArrayList<>(List.of(line.split(" ")));
        if (words.get(0).equals("rewind")) {
            words.set(0, Main.class.getName());
            words.addAll(0, List.of("java", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        }
        if (words.get(0).equals("java")) {
            // So that coverage is measured there too.
            words.addAll(
                    1,
                    ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                            .filter(option -> option.startsWith("-javaagent:"))
                            .toList());
        }
        words.set(
                0, Path.of(System.getProperty("java.home"), "bin", words.get(0)).toString());
        ProcessBuilder builder =
                new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        builder.environment().put("REWIND_KEYSTORE_PASSWORD", PASSWORD);
        started.add(builder.start());
        return started.get(started.size() - 1);
    }

    /** All that a process prints, and then its exit code. */
    static String finish(Process process) throws IOException, InterruptedException {
        return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8) + "exit "
                + process.waitFor();
    }

    @Override
    public void close() {
        started.forEach(Process::destroy);
        for (Process process : started) {
            process.onExit().completeOnTimeout(process, 20, TimeUnit.SECONDS).join();
            process.destroyForcibly().onExit().join();
        }
    }
}
