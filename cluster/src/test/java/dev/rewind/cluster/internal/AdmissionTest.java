package dev.rewind.cluster.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.rewind.cluster.Program;
import dev.rewind.cluster.spi.Endpoint;
import dev.rewind.experiments.spi.ClassChecksums;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalLong;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdmissionTest {
    @Test
    void aNodeListensOnLoopbackUnlessToldOtherwiseAndThenNeedsTls() throws Exception {
        assertThat(Endpoint.parse("", 7).guardedBy(null).host().isLoopbackAddress())
                .isTrue();
        Endpoint outside = Endpoint.parse("192.0.2.1:9", 7);
        assertThatThrownBy(() -> outside.guardedBy(null)).hasMessageContaining("needs mutual TLS");
        assertThat(outside.guardedBy(SSLContext.getDefault())).hasToString("192.0.2.1:9");
        assertThatThrownBy(() -> Endpoint.parse("0.0.0.0", 7)).hasMessageContaining("every interface");
        assertThatThrownBy(() -> Endpoint.parse("127.0.0.1:70000", 7)).hasMessageContaining("HOST:PORT");
    }

    private static URLClassLoader loader(Path folder, String bytes) throws IOException {
        Files.writeString(Files.createDirectories(folder.resolve("app")).resolve("Shop.class"), bytes);
        return new URLClassLoader(new URL[] {folder.toUri().toURL()});
    }

    @Test
    void aNodeWithOtherCodeIsRefusedByTheNameOfTheClass(@TempDir Path folder) throws IOException {
        try (URLClassLoader caller = loader(folder.resolve("a"), "one");
                URLClassLoader same = loader(folder.resolve("b"), "one");
                URLClassLoader other = loader(folder.resolve("c"), "two")) {
            Job job = Job.read(Job.of(Job.Kind.MODEL, 1, OptionalLong.empty(), List.of(), caller)
                    .bytes());
            job.requireSameCode(Job.censusOf(same));
            assertThatThrownBy(() -> job.requireSameCode(Job.censusOf(other))).hasMessageContaining("app/Shop.class");
        }
    }

    @Test
    void aCallerCanHaveOnlyAProgramMade() {
        assertThatThrownBy(() -> ClassChecksums.create(
                        "java.util.ArrayList", Program.class, getClass().getClassLoader()))
                .hasCauseInstanceOf(ClassCastException.class);
    }
}
