package dev.rewind.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The checkout's launcher and the distribution's start the JVM alike. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    @TempDir
    Path checkout;

    /** The checkout's is copied into a folder that looks built, so that it starts no Maven. */
    private List<List<String>> launchers() throws IOException {
        Files.createDirectories(checkout.resolve("module/src/main"));
        Files.createFile(checkout.resolve("module/pom.xml"));
        Files.createFile(checkout.resolve("pom.xml"));
        Files.createDirectories(checkout.resolve("cli/src/distribution/bin"));
        Path bin = Files.createDirectories(checkout.resolve(".rewind/bin"));
        Files.copy(Path.of("src/distribution/bin/rewind"), bin.resolve("rewind"));
        Files.createFile(bin.resolveSibling("built"));
        Path copy = Files.copy(Path.of("../rewind"), checkout.resolve("rewind"));
        return List.of(List.of("bash", copy.toString()), List.of("sh", "src/distribution/bin/rewind"));
    }

    private String properties(List<String> launcher, String command) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(launcher.get(0), launcher.get(1), command);
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.equals("LANG") || name.startsWith("LC_"));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("REWIND_CACHE", checkout.resolve("cache").toString());
        environment.put("REWIND_OPTS", "-XshowSettings:properties -version");
        return new String(
                builder.redirectErrorStream(true).start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void withoutALocaleTheJvmStillReadsFileNamesAndArgumentsAsUtf8() throws IOException {
        for (List<String> launcher : launchers()) {
            assertThat(properties(launcher, "run")).as("%s", launcher).contains("sun.jnu.encoding = UTF-8");
        }
    }

    /** A distribution made of the class path of this test. */
    private Path distribution() throws IOException {
        Path lib = Files.createDirectories(checkout.resolve("un packed/lib"));
        for (String name : System.getProperty("java.class.path").split(File.pathSeparator)) {
            Path entry = Path.of(name);
            if (Files.isRegularFile(entry)) {
                Files.createSymbolicLink(lib.resolve(entry.getFileName()), entry.toAbsolutePath());
            } else if (entry.endsWith("classes")) {
                // The JVM archives no class from a folder.
                String jar = lib.resolve(entry.getParent().getParent().getFileName() + ".jar")
                        .toString();
                ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, "c0f", jar, "-C", name, ".");
            }
        }
        Path bin = Files.createDirectories(lib.resolveSibling("bin"));
        return Files.copy(Path.of("src/distribution/bin/rewind"), bin.resolve("rewind"));
    }

    private String run(Path launcher, Path cache, String options) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("sh", launcher.toString(), "run", "None.xml");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("REWIND_CACHE", cache.toString());
        builder.environment().put("REWIND_OPTS", options);
        return new String(
                builder.redirectErrorStream(true).start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    @Test
    void classesAreSharedFromTheFirstRunOnAndAnArchiveThatCannotBeHadMakesNoNoise() throws IOException {
        Path launcher = distribution();
        Path cache = checkout.resolve("my cache");
        assertThat(run(launcher, cache, "-Xlog:class+load"))
                .contains("dev.rewind.model.Model source: shared objects file");
        String quiet = "None.xml: error: no such file or folder\n";
        File[] archives = cache.resolve("archives").toFile().listFiles();
        assertThat(archives).hasSize(1);
        Files.delete(archives[0].toPath());
        Files.writeString(archives[0].toPath(), "no archive".repeat(1000));
        assertThat(run(launcher, cache, "")).isEqualTo(quiet);
        assertThat(run(launcher, launcher.resolve("under a file"), "")).isEqualTo(quiet);
    }

    @Test
    void aNodeMayUseUnsafeWithoutAWarning() throws IOException {
        for (List<String> launcher : launchers()) {
            assertThat(properties(launcher, "node"))
                    .as("%s", launcher)
                    .contains("sun.misc.unsafe.memory.access = allow");
        }
    }
}
