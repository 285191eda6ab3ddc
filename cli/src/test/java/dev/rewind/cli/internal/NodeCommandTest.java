package dev.rewind.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.cluster.Cluster;
import dev.rewind.cluster.spi.Tls;
import dev.rewind.engine.Engine;
import dev.rewind.model.Model;
import dev.rewind.model.ModelRun;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.KeyStore;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The manual's two machines, on loopback. It is one test, so that its long waits overlap. */
@Timeout(value = 240, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "there, a process cannot be paused")
@Tag("slow")
class NodeCommandTest {
    private static final String FAR = "10.0.0.2:7355";

    @TempDir
    Path folder;

    private final Jvms jvms = new Jvms();
    private final ExecutorService threads = Executors.newCachedThreadPool();

    @AfterEach
    void end() {
        threads.shutdownNow();
        jvms.close();
    }

    private static String address(Process node) throws IOException {
        String line = node.inputReader().readLine();
        assertThat(line).startsWith("listening on 127.0.0.1:");
        return line.substring("listening on ".length());
    }

    private static void signal(String name, Process node) {
        try {
            Process kill = new ProcessBuilder("sh", "-c", "kill -" + name + " " + node.pid()).start();
            assertThat(kill.onExit().join().exitValue()).isZero();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Has a key of its own, and trusts the cluster's, so that only the node can object. */
    private SSLContext stranger(Path own, Path clusters) throws Exception {
        char[] password = Jvms.PASSWORD.toCharArray();
        KeyStore store = KeyStore.getInstance(own.toFile(), password);
        store.setCertificateEntry(
                "cluster", KeyStore.getInstance(clusters.toFile(), password).getCertificate("mykey"));
        try (OutputStream out = Files.newOutputStream(own)) {
            store.store(out, password);
        }
        return Tls.load(own, Jvms.PASSWORD);
    }

    @Test
    void nodesServeOnlyThoseWithTheCertificateAndASilentOneIsDropped() throws Exception {
        Path model = Jvms.queue(folder);
        Path other = Jvms.queue(folder.resolve("other"));
        Files.writeString(other, Files.readString(other).replace("500", "501"));
        String keytool = Jvms.command("cluster.md", "keytool");
        for (Process each : List.of(jvms.start(folder, keytool), jvms.start(other.getParent(), keytool))) {
            assertThat(Jvms.finish(each)).endsWith("exit 0");
        }
        String node = Jvms.command("cluster.md", "rewind node").replace(FAR, "127.0.0.1:0");
        String first = address(jvms.start(folder, node));
        Process second = jvms.start(folder, node + " --join " + first);
        Process third = jvms.start(folder, node + " --join " + first);

        Path keys = folder.resolve("rewind.p12");
        SSLContext stranger = stranger(other.resolveSibling("rewind.p12"), keys);
        List<Future<Cluster>> refused = List.of(
                threads.submit(() -> Cluster.join(first)), threads.submit(() -> Cluster.join(first, null, stranger)));

        String doomed = address(second);
        String asleep = address(third);
        try (Cluster cluster = Cluster.join(first, null, Tls.load(keys, Jvms.PASSWORD))) {
            Model queue = Model.at(model).seed(1).until(50).onOutput(line -> {});
            ModelRun run = cluster.run(queue, Engine.optimistic(1));
            assertThat(run.digest()).isEqualTo(queue.run(Engine.sequential()).digest());
            assertThat(run.result().summary()).endsWith("(4 nodes)");

            queue.until(1e8).onOutput(line -> {
                if (second.isAlive()) {
                    signal("STOP", third);
                    second.destroyForcibly().onExit().join();
                }
            });
            assertThatThrownBy(() -> cluster.run(queue, Engine.optimistic(1)))
                    .message()
                    .containsAnyOf("node " + doomed + " no longer answers", "node " + asleep + " no longer answers");
        }
        for (Future<Cluster> attempt : refused) {
            assertThatThrownBy(attempt::get)
                    .cause()
                    .hasMessageMatching(".*(did not let this one in|TLS with the node).*");
        }

        Files.copy(keys, other.resolveSibling("rewind.p12"), StandardCopyOption.REPLACE_EXISTING);
        String sweep = Jvms.command("cluster.md", "rewind sweep").replace(FAR, first);
        assertThat(Jvms.finish(jvms.start(other.getParent(), sweep)))
                .contains("node " + first + " cannot take part: it has another model")
                .endsWith("exit 1");
        assertThat(Jvms.finish(jvms.start(folder, sweep))).endsWith("exit 0");

        signal("CONT", third);
        assertThat(third.waitFor(60, TimeUnit.SECONDS))
                .as("the dropped node exits")
                .isTrue();
        assertThat(Jvms.finish(third)).contains("have dropped it").endsWith("exit 1");
    }
}
