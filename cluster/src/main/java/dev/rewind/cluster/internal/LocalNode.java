package dev.rewind.cluster.internal;

import dev.rewind.cluster.spi.Endpoint;
import dev.rewind.experiments.spi.ClassChecksums;
import java.io.BufferedReader;
import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A node that a caller starts for itself. Its standard input gives it the cluster's secret name, its role and the
 * caller's address, and when that closes it ends, however the caller did.
 */
public final class LocalNode {
    private static final Pattern INHERITED =
            Pattern.compile("-Xm.*|-Xss.*|-XX:.*|-ea.*|--enable-preview|--add-(opens|exports|modules)=.*");

    private LocalNode() {}

    public static Process start(String secret, int number) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(INHERITED.asMatchPredicate())
                .forEach(command::add);
        // Java 24 and later would warn of Pekko's use of Unsafe.
        command.add("-Dsun.misc.unsafe.memory.access=allow");
        command.add(LocalNode.class.getName());
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment()
                .put(
                        "CLASSPATH",
                        ClassChecksums.classPath(LocalNode.class.getClassLoader()).stream()
                                .map(Path::toString)
                                .collect(Collectors.joining(File.pathSeparator)));
        Process child = builder.start();
        tell(child, secret);
        tell(child, role(number));
        return child;
    }

    public static String role(int number) {
        return "local-" + number;
    }

    public static void tell(Process child, String line) throws IOException {
        try {
            child.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
            child.getOutputStream().flush();
        } catch (IOException gone) {
            throw new IOException("[cluster] a local node ended as it started", gone);
        }
    }

    public static void main(String[] args) {
        ignore("INT");
        ignore("TERM");
        try (BufferedReader caller = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))) {
            String secret = line(caller);
            Service service = new Service(LocalNode.class.getClassLoader(), true);
            Host host = new Host(secret, Endpoint.loopback(), null, service, List.of(Host.SERVING, line(caller)));
            host.join(Endpoint.parse(line(caller), 0));
            caller.transferTo(Writer.nullWriter());
        } catch (EOFException callerHasGone) {
            System.exit(0);
        } catch (IOException | InterruptedException failure) {
            System.err.println("rewind: error: a local node failed: " + failure.getMessage());
            System.exit(1);
        }
        System.exit(0);
    }

    private static String line(BufferedReader caller) throws IOException {
        String line = caller.readLine();
        if (line == null) {
            throw new EOFException();
        }
        return line;
    }

    /**
     * A terminal or a batch system signals this process along with the caller, which needs it to end the run at a
     * committed time, and to write a snapshot.
     */
    private static void ignore(String name) {
        try {
            Class<?> signal = Class.forName("sun.misc.Signal");
            Class<?> handler = Class.forName("sun.misc.SignalHandler");
            signal.getMethod("handle", signal, handler)
                    .invoke(
                            null,
                            signal.getConstructor(String.class).newInstance(name),
                            handler.getField("SIG_IGN").get(null));
        } catch (ReflectiveOperationException unsupported) {
            // The signal is then the loss of a node.
            return;
        }
    }
}
